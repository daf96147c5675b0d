using RomanDomination.Decomposition;
using RomanDomination.Model;
using RomanDomination.Runtime;

namespace RomanDomination.Exploring;

/// <summary>
/// The product of a short path with a graph, whose copies are its layers, under a problem's own bag rules. One inner layer is like any
/// other, so a table can be moved back and taken through the same layer again, as if the path were as long as one likes. Rows are
/// dropped only when dominated, which holds whatever follows; no bound prunes them.
/// </summary>
internal sealed class Strip
{
    private readonly int height;
    private readonly uint[] bits;
    private readonly MemoryBudget memory;
    private readonly Elimination elimination;

    /// <exception cref="NotSupportedException">A layer does not fit a bag.</exception>
    public Strip(Graph layer, int layers, GraphOperation operation, Exploration task, MemoryBudget memory)
    {
        Graph graph = GraphOperations.Apply(operation, [GraphFamilies.Create(GraphFamily.Path, [layers]), layer]);
        var instance = Instance.Of(graph, task.Rule);
        (height, bits, this.memory, Rules) = (layer.Order, new uint[graph.Order], memory, task.Definition.NewBagRules(instance));
        int[] vertices = [.. Enumerable.Range(0, graph.Order)];
        if (
            (Rules.NamesNeighbours && 2 * height > EliminationOrder.MaxWidth + 1)
            || vertices.Any(v => graph.Neighbours(v).ToArray().Count(u => u > v) > EliminationOrder.MaxWidth)
        )
            throw TooWide(layer);
        var builder = new TableBuilder(Rules, task.Definition.NewRelaxation(instance, task.Clock), memory, task.Clock)
        {
            Limit = long.MaxValue / 2,
        };
        elimination = new Elimination(new EliminationOrder(vertices, vertices, bits, height, 0, 0), Rules, builder, task.Clock);
    }

    public BagRules Rules { get; }

    public static NotSupportedException TooWide(Graph layer) =>
        new(
            $"{layer.Name} has {Text.Grouped(layer.Order)} vertices, too many for a table of all their statuses. Give one layer of the product."
        );

    /// <summary>
    /// Takes a table about one layer through so many layers of this strip, from the given one on. <paramref name="depth"/> is the number
    /// of layers behind the table. The given table stays whole, and the caller must release the result.
    /// </summary>
    public BagTable Advance(BagTable start, int depth, int layer, int layers = 1)
    {
        // Layers take the low and the high bits in turn, so a status that names a neighbour keeps its meaning when the table is moved.
        for (int v = layer * height; v < bits.Length && Rules.NamesNeighbours; v++)
            bits[v] = 1u << (((depth + v / height - layer) & 1) * height + v % height);
        BagTable table = start with
        {
            Columns = Array.ConvertAll(start.Columns, column => column with { Vertex = layer * height + column.Vertex % height }),
            Trail = null,
        };
        for (int v = layer * height; v < (layer + layers) * height; v++)
        {
            // Without its trail a table is not released by the elimination, and does not keep the earlier ones alive.
            BagTable next = elimination.Apply(table, v);
            memory.Release(next.Trail!.From);
            if (table.Keys != start.Keys)
                Release(table);
            table = next with { Trail = null };
        }
        return table;
    }

    /// <summary>The least cost if these layers are the last, or null if there is then no labelling.</summary>
    public long? Finish(BagTable start, int depth, int layer, int layers)
    {
        BagTable end = Advance(start, depth, layer, layers);
        Release(end);
        return end.Costs is [long cost] ? cost : null;
    }

    public void Release(BagTable table)
    {
        memory.Release(table.Keys);
        memory.Release(table.Costs);
    }
}
