using System.Numerics;

namespace RomanDomination.Model;

/// <summary>A set of labels as bits. Engines know a label by its rank among the rule's labels, from 0, and bit l stands for rank l.</summary>
internal static class LabelSet
{
    /// <summary>For the problems whose labels are 0, 1 and 2.</summary>
    public const int Zero = 1,
        One = 2,
        Two = 4,
        Any = 7;

    public static int Only(int label) => 1 << label;

    public static int Below(int label) => (1 << label) - 1;

    public static int Above(int label) => -2 << label;

    public static bool Has(int set, int label) => (set >> label & 1) != 0;

    public static int Count(int set) => BitOperations.PopCount((uint)set);

    public static int Least(int set) => BitOperations.TrailingZeroCount(set);

    /// <summary>-1 for the empty set.</summary>
    public static int Greatest(int set) => 31 - BitOperations.LeadingZeroCount((uint)set);

    /// <summary>The members in ascending order.</summary>
    public static Enumerator Of(int set) => new(set);

    internal struct Enumerator(int rest)
    {
        public int Current { get; private set; }

        public readonly Enumerator GetEnumerator() => this;

        public bool MoveNext()
        {
            if (rest == 0)
                return false;
            Current = Least(rest);
            rest &= rest - 1;
            return true;
        }
    }
}
