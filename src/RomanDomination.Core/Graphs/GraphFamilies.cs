using RomanDomination.Graphs;
using RomanDomination.Runtime;

namespace RomanDomination;

public enum GraphFamily
{
    Empire,
    Path,
    Cycle,
    Complete,
    CompleteBipartite,
    Star,
    Grid,
    Torus,
    King,
    Petersen,
    Random,
    RandomTree,
    RandomBlock,
    UnitDisk,
    Hypercube,
    Knight,
    Queen,
    Wheel,
    Circulant,
    Kneser,
    RandomRegular,
}

/// <summary>Generates the graphs of the named families. Vertices are numbered from 1, lattices row by row, unless they have natural names.</summary>
public static class GraphFamilies
{
    private static readonly Dictionary<GraphFamily, Recipe> Recipes = new()
    {
        [GraphFamily.Empire] = new("no size", 0, 0, _ => (8, 13), _ => FixedGraphs.Empire()),
        [GraphFamily.Path] = new(
            "the number of vertices",
            1,
            1,
            s => (s.A, s.A),
            s => FixedGraphs.Lattice(1, s.A, wrap: false, diagonals: false)
        ),
        [GraphFamily.Cycle] = new("the number of vertices", 1, 1, s => (s.A, s.A), s => FixedGraphs.Cycle(s.A)) { Least = 3 },
        [GraphFamily.Complete] = new("the number of vertices", 1, 1, s => (s.A, s.Pairs), s => FixedGraphs.Complete(s.A)),
        [GraphFamily.CompleteBipartite] = new(
            "the two sides",
            1,
            2,
            s => ((double)s.A + s.B, s.Area),
            s => FixedGraphs.Bipartite(s.A, s.B)
        ),
        [GraphFamily.Star] = new("the number of vertices", 1, 1, s => (s.A, s.A), s => FixedGraphs.Bipartite(1, s.A - 1)) { Least = 1 },
        [GraphFamily.Grid] = new(
            "rows and columns",
            1,
            2,
            s => (s.Area, 2 * s.Area),
            s => FixedGraphs.Lattice(s.A, s.B, wrap: false, diagonals: false)
        )
        {
            Least = 1,
        },
        [GraphFamily.Torus] = new(
            "rows and columns",
            1,
            2,
            s => (s.Area, 2 * s.Area),
            s => FixedGraphs.Lattice(s.A, s.B, wrap: true, diagonals: false)
        )
        {
            Least = 3,
        },
        [GraphFamily.King] = new(
            "rows and columns",
            1,
            2,
            s => (s.Area, 4 * s.Area),
            s => FixedGraphs.Lattice(s.A, s.B, wrap: false, diagonals: true)
        )
        {
            Least = 1,
        },
        [GraphFamily.Petersen] = new(
            "no size, or n and k",
            0,
            2,
            s => (2.0 * s.A, 3.0 * s.A),
            s => FixedGraphs.Petersen(s.Size is [] ? 5 : s.A, s.Size.Length < 2 ? 2 : s.B)
        ),
        [GraphFamily.Random] = new("the number of vertices", 1, 1, s => (s.A, s.Pairs * s.P), s => RandomGraphs.Binomial(s.A, s.P, s.Rng))
        {
            Seeded = true,
            Probability = _ => 0.5,
        },
        [GraphFamily.RandomTree] = new("the number of vertices", 1, 1, s => (s.A, s.A), s => RandomGraphs.Tree(s.A, s.Rng))
        {
            Seeded = true,
        },
        [GraphFamily.RandomBlock] = new(
            "the number of vertices, and optionally the largest block",
            1,
            2,
            s => (s.A, s.A * Math.Min(s.A, LargestBlock(s)) / 2.0),
            s => RandomGraphs.Blocks(s.A, LargestBlock(s), s.Rng)
        )
        {
            Seeded = true,
        },
        [GraphFamily.UnitDisk] = new("the number of vertices", 1, 1, s => (s.A, s.Pairs * s.P), s => RandomGraphs.UnitDisk(s.A, s.P, s.Rng))
        {
            Seeded = true,
            Probability = n => Math.Min(1, 10.0 / n),
        },
        [GraphFamily.Hypercube] = new(
            "the dimension",
            1,
            1,
            s => (Math.Pow(2, s.A), s.A * Math.Pow(2, s.A - 1)),
            s => SymmetricGraphs.Hypercube(s.A)
        ),
        [GraphFamily.Knight] = new("rows and columns", 1, 2, s => (s.Area, 4 * s.Area), s => BoardGraphs.Knight(s.A, s.B)) { Least = 1 },
        [GraphFamily.Queen] = new(
            "rows and columns",
            1,
            2,
            s => (s.Area, BoardGraphs.QueenSize(s.A, s.B)),
            s => BoardGraphs.Queen(s.A, s.B)
        )
        {
            Least = 1,
        },
        [GraphFamily.Wheel] = new("the number of vertices", 1, 1, s => (s.A, 2.0 * s.A - 2), s => SymmetricGraphs.Wheel(s.A)) { Least = 4 },
        [GraphFamily.Circulant] = new(
            "the number of vertices, and then the steps",
            2,
            int.MaxValue,
            s => (s.A, Math.Min(s.Pairs, s.A * (s.Size.Length - 1.0))),
            s => SymmetricGraphs.Circulant(s.A, s.Size[1..])
        )
        {
            Least = 1,
        },
        [GraphFamily.Kneser] = new("n and k", 2, 2, s => SymmetricGraphs.KneserSize(s.A, s.B), s => SymmetricGraphs.Kneser(s.A, s.B))
        {
            Least = 1,
        },
        [GraphFamily.RandomRegular] = new(
            "the number of vertices and their degree",
            2,
            2,
            s => (s.A, Math.Min(s.Pairs, s.Area / 2)),
            s => RegularGraphs.Random(s.A, s.B, s.Rng)
        )
        {
            Seeded = true,
        },
    };

    /// <exception cref="ArgumentException">The family cannot use an argument, or the graph would pass the size limits or the memory.</exception>
    public static Graph Create(GraphFamily family, int[]? size = null, double? probability = null, int? seed = null, string? name = null)
    {
        Recipe recipe = Recipes[family];
        size ??= [];
        if (size.Length < recipe.FewestSizes || size.Length > recipe.MostSizes)
            throw new ArgumentException($"For the {family} family, Size is {recipe.Sizes}.");
        if (size.Any(s => s < recipe.Least))
            throw new ArgumentException($"For the {family} family, Size is at least {recipe.Least}.");
        if (probability is not null && recipe.Probability is null)
            throw new ArgumentException($"The {family} family takes no Probability.");
        if (probability is not (null or (>= 0 and <= 1)))
            throw new ArgumentException("Probability is between 0 and 1.");
        if (seed is not null && !recipe.Seeded)
            throw new ArgumentException($"The {family} family is not random, and takes no Seed.");

        var request = new Request(size, probability ?? recipe.Probability?.Invoke(size[0]) ?? 0, new Rng(seed ?? 1));
        (double vertices, double edges) = recipe.Count(request);
        name ??=
            family
            + (size is [] ? "" : "-" + string.Join('x', size))
            + (probability is double p ? "-p" + Text.Of(p) : "")
            + (recipe.Seeded ? "-s" + Text.Of(seed ?? 1) : "");
        return Limits.Fitting(vertices, edges, () => recipe.Make(request).Build(name));
    }

    private static int LargestBlock(Request request) => request.Size.Length < 2 ? 5 : request.B;

    private sealed record Request(int[] Size, double P, Rng Rng)
    {
        public int A => Size.FirstOrDefault();

        public int B => Size.LastOrDefault();

        public double Area => (double)A * B;

        public double Pairs => A * (A - 1.0) / 2;
    }

    private sealed record Recipe(
        string Sizes,
        int FewestSizes,
        int MostSizes,
        Func<Request, (double, double)> Count,
        Func<Request, GraphBuilder> Make
    )
    {
        public int Least { get; init; }

        public bool Seeded { get; init; }

        /// <summary>The default for an order, where the family takes one.</summary>
        public Func<int, double>? Probability { get; init; }
    }
}
