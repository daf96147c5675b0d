using System.Numerics;
using RomanDomination.Runtime;

namespace RomanDomination.Exploring;

/// <summary>
/// Words a recurrence as a paper would: <c>floor((8n + 4)/5), 1 more if n mod 5 is 2; except 1 less for n = 1, 3</c>. The first part is
/// the staircase that fits the most residues, then the most small n. The exceptions are relative to all that stands before them.
/// </summary>
internal sealed class FormulaText(Recurrence numbers)
{
    private IEnumerable<int> OnePeriod => Enumerable.Range(numbers.Start, numbers.Period);

    private IEnumerable<int> Early => Enumerable.Range(1, numbers.Start - 1);

    public override string ToString()
    {
        if (Staircases().Distinct().MinBy(s => (Misses(OnePeriod, s), Misses(Early, s), s.ToString().Length)) is not Staircase best)
            return "none" + Exceptions(_ => null);
        long? Correction(int n) => numbers.At(n) - best.At(n);
        IEnumerable<string> residues =
            from n in OnePeriod
            where Correction(n) != 0
            orderby n % numbers.Period
            group n % numbers.Period by Correction(n) into alike
            select $", {Change(alike.Key)} if n mod {numbers.Period} is {RomanRule.Listed([.. alike], "or")}";
        return best + string.Concat(residues) + Exceptions(n => best.At(n) + Correction(n + numbers.Start * numbers.Period));
    }

    private static string Change(long? by) => by is long amount ? $"{Text.Of(Math.Abs(amount))} {(by > 0 ? "more" : "less")}" : "none";

    private static long Floor(long dividend, long divisor) => dividend / divisor - (dividend % divisor < 0 ? 1 : 0);

    /// <summary>All that rise as the numbers do, and meet one of them in the first period.</summary>
    private IEnumerable<Staircase> Staircases() =>
        from step in Enumerable.Range(1, (int)Math.Max(1, Math.Abs(numbers.Increase)))
        where numbers.Increase % step == 0
        let common = (int)BigInteger.GreatestCommonDivisor(numbers.Increase / step, numbers.Period)
        let slope = numbers.Increase / step / common
        let divisor = numbers.Period / common
        where step == 1 || divisor > 1
        from n in OnePeriod
        where numbers.At(n) is not null
        let stairs = Floor(numbers.At(n)!.Value, step)
        from spare in Enumerable.Range(0, divisor)
        select new Staircase(step, slope, divisor * stairs - slope * n + spare, divisor, numbers.At(n)!.Value - step * stairs);

    private int Misses(IEnumerable<int> among, Staircase staircase) => among.Count(n => numbers.At(n) != staircase.At(n));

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

    /// <summary>Step * floor((Slope * n + Intercept) / Divisor) + Constant.</summary>
    private sealed record Staircase(int Step, long Slope, long Intercept, int Divisor, long Constant)
    {
        public long At(long n) => Step * Floor(Slope * n + Intercept, Divisor) + Constant;

        public override string ToString()
        {
            string factor = Step == 1 ? "" : $"{Step}*",
                term = Slope switch
                {
                    1 => "n",
                    -1 => "-n",
                    _ => $"{Text.Of(Slope)}n",
                };
            return Slope == 0 ? Text.Of(At(0))
                : Divisor == 1 ? term + Plus(At(0))
                : Intercept % Divisor == 0 ? $"{factor}floor({term}/{Divisor}){Plus(At(0))}"
                : (Intercept + 1) % Divisor == 0 ? $"{factor}ceil({term}/{Divisor}){Plus(At(0))}"
                : $"{factor}floor(({term}{Plus(Intercept)})/{Divisor}){Plus(Constant)}";
        }

        private static string Plus(long constant) => constant == 0 ? "" : $" {(constant > 0 ? '+' : '-')} {Text.Of(Math.Abs(constant))}";
    }
}
