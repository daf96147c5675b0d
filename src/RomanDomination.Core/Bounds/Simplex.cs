using System.Runtime.CompilerServices;
using RomanDomination.Model;

namespace RomanDomination.Bounds;

internal static class Simplex
{
    /// <summary>Moves the entries in the set to the nearest point where none is negative and they add up to 1 (Michelot's method).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Project(Span<double> point, int set)
    {
        double excess = 0;
        for (int active = set, before = 0; active != before; )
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
