using System.Numerics;
using RomanDomination.Runtime;

namespace RomanDomination.Exploring;

/// <summary>
/// Words a recurrence as a paper would: <c>floor((8n + 4)/5), 1 more if n mod 5 is 2; except 1 less for n = 1, 3</c>. The first part is
/// the rounded line that fits the most residues, then the most small n. The exceptions are relative to all that stands before them.
/// </summary>
internal sealed class FormulaText
{
    private readonly Recurrence numbers;

    /// <summary>The line is floor((slope * n + intercept) / divisor), with the fraction in lowest terms.</summary>
    private readonly long slope,
        divisor;

    private FormulaText(Recurrence numbers)
    {
        long common = (long)BigInteger.GreatestCommonDivisor(numbers.Increase, numbers.Period);
        (this.numbers, slope, divisor) = (numbers, numbers.Increase / common, numbers.Period / common);
    }

    private IEnumerable<int> OnePeriod => Enumerable.Range(numbers.Start, numbers.Period);

    private IEnumerable<int> Early => Enumerable.Range(1, numbers.Start - 1);

    public static string Of(Recurrence numbers) => new FormulaText(numbers).ToString();

    public override string ToString()
    {
        long[] intercepts =
        [
            .. OnePeriod
                .Where(n => numbers.At(n) is not null)
                .Select(n => divisor * numbers.At(n)!.Value - slope * n)
                .Distinct()
                .SelectMany(least => Enumerable.Range(0, (int)divisor).Select(spare => least + spare))
                .Distinct(),
        ];
        if (intercepts.Length == 0)
            return "none" + Exceptions(_ => null);
        long best = intercepts.MinBy(b => (Misses(OnePeriod, b), Misses(Early, b), Line(b).Length, b));
        long? Correction(int n) => numbers.At(n) - Floor(n, best);
        IEnumerable<string> residues =
            from n in OnePeriod
            where Correction(n) != 0
            orderby n % numbers.Period
            group n % numbers.Period by Correction(n) into alike
            select $", {Change(alike.Key)} if n mod {numbers.Period} is {RomanRule.Listed([.. alike], "or")}";
        return Line(best) + string.Concat(residues) + Exceptions(n => Floor(n, best) + Correction(n + numbers.Start * numbers.Period));
    }

    private static string Change(long? by) => by is long amount ? $"{Text.Of(Math.Abs(amount))} {(by > 0 ? "more" : "less")}" : "none";

    private static string Plus(long constant) => constant == 0 ? "" : $" {(constant > 0 ? '+' : '-')} {Text.Of(Math.Abs(constant))}";

    private int Misses(IEnumerable<int> among, long intercept) => among.Count(n => numbers.At(n) != Floor(n, intercept));

    private long Floor(long n, long intercept) => (long)Math.Floor((decimal)(slope * n + intercept) / divisor);

    private string Line(long intercept)
    {
        string term = slope switch
        {
            1 => "n",
            -1 => "-n",
            _ => $"{Text.Of(slope)}n",
        };
        return slope == 0 ? Text.Of(intercept)
            : divisor == 1 ? term + Plus(intercept)
            : intercept % divisor == 0 ? $"floor({term}/{divisor}){Plus(intercept / divisor)}"
            : (intercept + 1) % divisor == 0 ? $"ceil({term}/{divisor}){Plus((intercept + 1) / divisor - 1)}"
            : $"floor(({term}{Plus(intercept)})/{divisor})";
    }

    /// <summary>Where the general part says that there is no labelling, an exception gives the number itself.</summary>
    private string Exceptions(Func<int, long?> general)
    {
        string[] exceptions =
        [
            .. from n in Early
            let actual = numbers.At(n)
            where actual != general(n)
            group n by general(n) is null ? Text.Of(actual!.Value) : Change(actual - general(n)) into alike
            select $"{alike.Key} for n = {string.Join(", ", alike)}",
        ];
        return exceptions.Length == 0 ? "" : $"; except {string.Join(" and ", exceptions)}";
    }
}
