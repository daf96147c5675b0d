using System.Runtime.CompilerServices;
using RomanDomination.Model;

namespace RomanDomination.Bounds;

internal static class Simplex
{
    /// <summary>The same for all the entries, of which some may be minus infinity; with <paramref name="orLess"/> they add up to at most 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Project(Span<double> point, bool orLess)
    {
        double excess = orLess ? 0 : double.MinValue;
        for (int active = 0, before = -1; active != before;)
        {
            (double sum, before, active) = (-1, active, 0);
            foreach (double entry in point)
                (sum, active) = entry > excess ? (sum + entry, active + 1) : (sum, active);
            if (active == 0 || sum / active <= excess)
                break;
            excess = sum / active;
        }
        foreach (ref double entry in point)
            entry = entry > excess ? entry - excess : 0;
    }

    /// <summary>Moves the entries in the set to the nearest point where none is negative and they add up to 1 (Michelot's method).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Project(Span<double> point, int set)
    {
        double excess = 0;
        for (int active = set, before = 0; active != before;)
        {
            double sum = -1;
            foreach (int i in LabelSet.Of(active))
                sum += point[i];
            (excess, before) = (sum / LabelSet.Count(active), active);
            foreach (int i in LabelSet.Of(before))
                active &= point[i] < excess && active != LabelSet.Only(i) ? ~LabelSet.Only(i) : -1;
        }
        foreach (int i in LabelSet.Of(set))
            point[i] = point[i] > excess ? point[i] - excess : 0;
    }
}
