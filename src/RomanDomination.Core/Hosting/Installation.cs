using System.Reflection;
using System.Runtime.Loader;

namespace RomanDomination.Hosting;

/// <summary>Where the module's optional parts are. The core works without them, less MILP, YAML and layouts.</summary>
internal static class Installation
{
    private static readonly Lazy<Assembly> Adapters = new(() => new PrivateContext(Path.Combine(Folder!, "private")).Adapters());

    public static string Folder { get; set; } = Path.GetDirectoryName(typeof(Installation).Assembly.Location) ?? AppContext.BaseDirectory;

    public static string Version { get; } = typeof(Installation).Assembly.GetName().Version!.ToString(3);

    /// <summary>The implementation of one of our interfaces that rests on a third-party library.</summary>
    public static T Adapter<T>() => (T)Activator.CreateInstance(Adapters.Value.GetTypes().Single(typeof(T).IsAssignableFrom))!;

    /// <summary>Loads third-party assemblies from our own folder, whatever versions other modules have loaded.</summary>
    private sealed class PrivateContext(string folder) : AssemblyLoadContext("RomanDomination")
    {
        public Assembly Adapters() =>
            Load(new AssemblyName("RomanDomination.Adapters"))
            ?? throw new NotSupportedException("YAML and layouts come with the PowerShell module, not with the core library alone.");

        protected override Assembly? Load(AssemblyName name)
        {
            if (name.Name == typeof(Installation).Assembly.GetName().Name)
                return typeof(Installation).Assembly;
            string path = Path.Combine(folder, name.Name + ".dll");
            return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
        }
    }
}
