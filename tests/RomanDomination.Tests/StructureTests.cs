using System.Reflection;
using System.Reflection.Emit;
using System.Text.RegularExpressions;

namespace RomanDomination.Tests;

/// <summary>
/// The house rules of the core. The public types of all folders share one namespace, so using directives do not show who needs whom, and
/// the compiled code is read instead.
/// </summary>
public sealed partial class StructureTests
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>A folder may use those before it. One that is not listed comes after them all. Each problem is a folder of its own.</summary>
    private static readonly string[] Order =
    [
        "Runtime",
        "Collections",
        "Hosting",
        "Graphs",
        "Model",
        "Formats",
        "Checking",
        "Reducing",
        "Bounds",
        "Search",
        "Decomposition",
        "Pieces",
        "Windows",
        "Branching",
        "Milp",
        "MaxSat",
        "Problems",
        "Solving",
    ];

    private static readonly string Core = Repository.PathOf("src/RomanDomination.Core");

    private static readonly (string Path, string Text)[] Sources =
    [
        .. Directory
            .EnumerateFiles(Core, "*.cs", SearchOption.AllDirectories)
            .Select(file => (Path.GetRelativePath(Core, file).Replace('\\', '/'), File.ReadAllText(file))),
    ];

    private static readonly Dictionary<short, OpCode> Codes = typeof(OpCodes)
        .GetFields()
        .Select(field => (OpCode)field.GetValue(null))
        .ToDictionary(code => code.Value);

    private static readonly Lazy<Import[]> Imports = new(ReadImports);

    [Fact]
    public void Imports_point_down_the_order_of_the_folders()
    {
        static int Rank(string folder) => Array.IndexOf(Order, folder.Split('/')[0]) is >= 0 and int rank ? rank : Order.Length;
        Assert.Contains(Imports.Value, import => import is { From: "Solving", To: "Problems/Weak" });
        None(Imports.Value.Where(import => Rank(import.To) > Rank(import.From)));
    }

    [Fact]
    public void No_folders_form_a_circle()
    {
        // Folders that import nothing, or that nothing imports, are on no circle.
        List<Import> left = [.. Imports.Value];
        while (left.RemoveAll(one => !left.Exists(next => next.From == one.To) || !left.Exists(last => last.To == one.From)) > 0) { }
        None(left);
    }

    [Fact]
    public void The_checkers_share_nothing_with_the_solvers() =>
        None(Imports.Value.Where(import => import is { From: "Checking", To: not ("Runtime" or "Collections" or "Graphs" or "Model") }));

    /// <summary>A message may name one of the library's own <see cref="ReadOptions"/>, with or without a dash.</summary>
    [Fact]
    public void The_core_names_no_cmdlet_and_no_parameter_of_the_shell()
    {
        string[] cmdlets = [.. Cmdlet().Matches(File.ReadAllText(Repository.PathOf("RomanDomination.psd1"))).Select(match => match.Value)];
        string[] parameters =
        [
            .. Directory
                .EnumerateFiles(Repository.PathOf("src/RomanDomination.PowerShell"), "*.cs", SearchOption.AllDirectories)
                .SelectMany(file => Parameter().Matches(File.ReadAllText(file)))
                .Select(match => match.Groups[1].Value)
                .Except(typeof(ReadOptions).GetProperties().Select(option => option.Name)),
        ];
        Assert.Contains("Invoke-RomanSolve", cmdlets);
        Assert.Contains("TimeLimit", parameters);
        var named = new Regex($@"{string.Join('|', cmdlets)}|(?<![\w)\]])-({string.Join('|', parameters)})\b(?![.(\[])");
        None(
            from source in Sources
            from prose in Prose().Matches(source.Text)
            from name in named.Matches(prose.Value)
            select $"{source.Path} names {name}"
        );
    }

    [GeneratedRegex(@"(?<=')[A-Z]\w+-[A-Z]\w+(?=')")]
    private static partial Regex Cmdlet();

    [GeneratedRegex(@"\[Parameter[^{]*? (\w+)\s+\{")]
    private static partial Regex Parameter();

    /// <summary>Strings and comments, roughly.</summary>
    [GeneratedRegex("\".*\"|//.*")]
    private static partial Regex Prose();

    [GeneratedRegex(@"^(?:public|internal) (?:\w+ )*?(?:class|struct|interface|enum|record(?: struct)?) (\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    private static void None<T>(IEnumerable<T> faults) => Assert.True(!faults.Any(), string.Join('\n', faults));

    private static Import[] ReadImports()
    {
        var folders = (
            from source in Sources
            let space = Regex.Match(source.Text, @"namespace (\S+);").Groups[1].Value
            let parts = source.Path.Split('/')
            from declaration in Declaration().Matches(source.Text)
            select (Type: $"{space}.{declaration.Groups[1]}", Folder: parts is ["Problems", _, _, ..] ? $"Problems/{parts[1]}" : parts[0])
        )
            .Distinct()
            .ToDictionary();
        string FolderOf(Type type) =>
            type.DeclaringType is Type outer ? FolderOf(outer) : folders.GetValueOrDefault($"{type.Namespace}.{type.Name.Split('`')[0]}");
        return
        [
            .. (
                from type in typeof(Graph).Assembly.GetTypes()
                from used in Uses(type).SelectMany(Parts)
                let import = new Import(FolderOf(type), FolderOf(used), $"{type} uses {used.Name}")
                where import.From is not null && import.To is not null && import.From != import.To
                select import
            ).DistinctBy(import => (import.From, import.To)),
        ];
    }

    private static IEnumerable<Type> Parts(Type type) =>
        type is null or { IsGenericParameter: true } ? []
        : type.HasElementType ? Parts(type.GetElementType())
        : [type, .. type.GenericTypeArguments.SelectMany(Parts)];

    private static IEnumerable<Type> Uses(Type type) =>
        [
            type.BaseType,
            .. type.GetInterfaces(),
            .. type.GetFields(Declared).Select(field => field.FieldType),
            .. type.GetMethods(Declared).Select(method => method.ReturnType),
            .. type.GetMembers(Declared).OfType<MethodBase>().SelectMany(Uses),
        ];

    private static IEnumerable<Type> Uses(MethodBase method)
    {
        List<Type> used = [.. method.GetParameters().Select(parameter => parameter.ParameterType)];
        byte[] il = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        Type[] ofMethod = method.IsGenericMethod ? method.GetGenericArguments() : null;
        for (int i = 0; i < il.Length;)
        {
            OperandType operand = Codes[il[i++] is 0xFE ? (short)(0xFE00 | il[i++]) : il[i - 1]].OperandType;
            if (operand is OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineType or OperandType.InlineTok)
            {
                MemberInfo member = method.Module.ResolveMember(
                    BitConverter.ToInt32(il, i),
                    method.DeclaringType.GetGenericArguments(),
                    ofMethod
                );
                used.Add(member as Type ?? member.DeclaringType);
            }
            i += operand switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + 4 * BitConverter.ToInt32(il, i),
                _ => 4,
            };
        }
        return used;
    }

    private sealed record Import(string From, string To, string Example);
}
