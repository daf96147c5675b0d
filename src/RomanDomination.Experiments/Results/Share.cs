namespace RomanDomination.Experiments.Results;

internal static class Share
{
    /// <summary>A difference relative to a weight, which may be negative. Against zero it is the difference itself.</summary>
    public static double Of(decimal difference, decimal whole) => (double)difference / (whole == 0 ? 1 : (double)Math.Abs(whole));
}
