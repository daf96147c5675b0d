using System.Security.Cryptography;
using System.Text;
using RomanDomination.Milp;
using RomanDomination.Runtime;
using RomanDomination.Search;
using RomanDomination.Solving;

namespace RomanDomination;

/// <summary>How to solve. An option left null takes its default; one that the method cannot use is an error.</summary>
public sealed record SolveOptions
{
    public Problem Problem { get; init; }

    public Method Method { get; init; }

    /// <summary>Methods that use no seed disregard it.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>Covers preparation and model building too.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>Stop at this weight or below.</summary>
    public int? Target { get; init; }

    /// <summary>Passes of k for the VNS (500 by default), and steps for the weighting search.</summary>
    public long? MaxIterations { get; init; }

    /// <summary>Where to start. If it is invalid, each violating vertex is first given a legion.</summary>
    public Labelling? InitialLabelling { get; init; }

    public Formulation? Formulation { get; init; }

    public Solver? Solver { get; init; }

    public int? KMin { get; init; }

    public int? KMax { get; init; }

    public int? KStep { get; init; }

    public double? PlateauProbability { get; init; }

    /// <summary>Bytes for the tables of the tree decomposition; 4 GB by default.</summary>
    public long? MemoryLimit { get; init; }

    /// <summary>Whether to keep every improvement in <see cref="Solution.Trace"/>.</summary>
    public bool Trace { get; init; }

    /// <summary>The most cores that all the runs of this process should keep busy together.</summary>
    internal int Cores { get; init; } = Environment.ProcessorCount;

    internal VnsSettings Vns =>
        new(
            Method == Method.VnsCai,
            KMin ?? 1,
            KMax ?? VnsSettings.DefaultKMax(Method == Method.VnsCai),
            KStep ?? 1,
            PlateauProbability ?? VnsSettings.Plateau
        );

    /// <exception cref="ArgumentException">An option is out of range, or the method cannot use it.</exception>
    public void Validate()
    {
        Require(
            Enum.IsDefined(Problem)
                && Enum.IsDefined(Method)
                && Enum.IsDefined(Solver ?? default)
                && Enum.IsDefined(Formulation ?? default),
            "The problem, method, solver or formulation is not a known one."
        );
        MethodDefinition method = MethodDefinition.Of(Method);
        foreach ((string name, _) in Given())
        {
            Require(
                method.Options.Contains(name),
                $"The {Method} method cannot use {name}; it is for {string.Join(", ", MethodDefinition.Using(name))}."
            );
        }
        Require(TimeLimit > TimeSpan.Zero, "TimeLimit must be more than zero.");
        Require(Target is null or >= 0, "Target cannot be negative.");
        Require(MaxIterations is null or >= 0, "MaxIterations cannot be negative.");
        Require(MemoryLimit is null or >= 1 << 20, "MemoryLimit is in bytes, and at least 1MB.");
        Require(Vns is { KMin: >= 1, KStep: >= 1 }, "KMin and KStep must be at least 1.");
        Require(Vns.KMin <= Vns.KMax, $"KMin ({Vns.KMin}) is above KMax ({Vns.KMax}).");
        Require(Vns.PlateauProbability is >= 0 and <= 1, "PlateauProbability must be between 0 and 1.");
        Require(
            Method != Method.BlockGraph || ProblemDefinition.Of(Problem).SolveBlockGraph is not null,
            $"The BlockGraph method solves WeakRoman only. For {Problem}, use Auto or TreeDecomposition."
        );
        if (Formulation is not Formulation formulation)
            return;
        FormulationDefinition.Of(formulation).RequireProblem(Problem);
        Require(
            FormulationDefinition.Of(formulation).IsSound,
            $"{formulation} is unsound: its optimum can be an invalid labelling. Compare-Formulation shows the flaw."
        );
    }

    internal SolveOptions Validated()
    {
        Validate();
        return this;
    }

    /// <summary>The time limit and the options given, such as <c>TimeLimit=10 KMax=5</c>. Stored results are matched by this text.</summary>
    internal string Describe() =>
        string.Join(' ', Given().Select(option => $"{option.Name}={option.Value}").Prepend($"TimeLimit={Text.Of(TimeLimit.TotalSeconds)}"));

    private static void Require(bool condition, string message)
    {
        if (!condition)
            throw new ArgumentException(message);
    }

    private IEnumerable<(string Name, string Value)> Given()
    {
        string? start = InitialLabelling is null
            ? null
            : Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(InitialLabelling.ToString())), 0, 4);
        (string Name, object? Value)[] all =
        [
            (nameof(Target), Target),
            (nameof(MaxIterations), MaxIterations),
            (nameof(InitialLabelling), start),
            (nameof(Formulation), Formulation),
            (nameof(Solver), Solver),
            (nameof(KMin), KMin),
            (nameof(KMax), KMax),
            (nameof(KStep), KStep),
            (nameof(PlateauProbability), PlateauProbability),
            (nameof(MemoryLimit), MemoryLimit),
        ];
        return all.Where(option => option.Value is not null).Select(option => (option.Name, Text.Invariant($"{option.Value}")));
    }
}
