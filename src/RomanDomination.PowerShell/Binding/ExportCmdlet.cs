using System.Management.Automation;

namespace RomanDomination.PowerShell;

/// <summary>Writes graphs to a file, or a file each to a folder. No graph ever overwrites another of the same command.</summary>
public abstract class ExportCmdlet : GraphCmdlet
{
    private readonly List<(Graph Graph, object? Result)> held = [];
    private readonly HashSet<string> written = new(StringComparer.OrdinalIgnoreCase);

    private protected ExportCmdlet() { }

    /// <summary>Never a wildcard, so the literal form is the same parameter.</summary>
    [Parameter(Position = 1)]
    [Alias("LiteralPath")]
    public string? Path { get; set; }

    private protected string Target { get; private set; } = "";

    private protected bool ToFolder { get; private set; }

    /// <summary>The extension of the files in a folder.</summary>
    private protected abstract string Extension { get; }

    private protected virtual bool HoldsMany => false;

    private protected override void Begin()
    {
        Path ??= TakeFirstArgument() is object first ? Values.TextOf(first) : null;
        if (string.IsNullOrEmpty(Path))
            throw new ArgumentException("Give the file to write, as -Path.");
        base.Begin();
        Target = Paths.Literal(SessionState, Path);
        ToFolder = Directory.Exists(Target);
    }

    private protected sealed override void Use(Graph graph, Solution? solution)
    {
        if (!ToFolder)
        {
            if (held.Count > 0 && !HoldsMany)
                ThrowTerminatingError(
                    Errors.InvalidArgument(
                        $"'{Path}' can hold one graph, and there are several. Give an existing folder as -Path to get a file for each."
                    )
                );
            held.Add((graph, Current));
            return;
        }
        string name = string.Concat(graph.Name.Select(c => char.IsControl(c) || "/\\:*?\"<>|".Contains(c) ? '_' : c)),
            path = System.IO.Path.Combine(Target, name + Extension);
        for (int copy = 2; !written.Add(path); copy++)
            path = System.IO.Path.Combine(Target, $"{name} ({copy}){Extension}");
        Export([(graph, Current)], path);
    }

    private protected sealed override void End()
    {
        if (held.Count > 0)
            Attempt(Target, () => Export(held, Target));
    }

    /// <summary>Runs on another thread.</summary>
    private protected abstract void Write(IReadOnlyList<(Graph Graph, object? Result)> graphs, string path);

    private void Export(List<(Graph, object?)> graphs, string path)
    {
        if (!ShouldProcess(path, "Write"))
            return;
        Await($"Writing {System.IO.Path.GetFileName(path)}", () => Write(graphs, path));
    }
}
