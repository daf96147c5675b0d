namespace RomanDomination.Graphs;

internal interface ILayoutEngine
{
    /// <summary>A position for each vertex, at any scale, with no two together.</summary>
    Point[] Place(Graph graph);
}
