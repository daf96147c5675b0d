namespace RomanDomination.Graphs;

internal readonly record struct Point(double X, double Y);
