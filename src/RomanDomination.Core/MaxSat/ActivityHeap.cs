using System.Runtime.CompilerServices;
using RomanDomination.Runtime;

namespace RomanDomination.MaxSat;

/// <summary>
/// Variables by their <em>activity</em>: their parts in conflicts, of which the older count ever less.
/// </summary>
internal sealed class ActivityHeap
{
    private const double Decay = 0.92;
    private const double Huge = 1e100;

    private double[] activities = [];

    /// <summary>The heap starts at 1, so a place of 0 is none.</summary>
    private int[] places = [];
    private int[] heap = [0];
    private double step = 1;

    public int Count { get; private set; }

    public double this[int variable] => activities[variable];

    public void MakeRoom(int variables)
    {
        if (variables <= places.Length)
            return;
        Array.Resize(ref activities, 2 * variables);
        Array.Resize(ref places, 2 * variables);
        Array.Resize(ref heap, 2 * variables + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Bump(int variable)
    {
        activities[variable] += step;
        if (places[variable] > 0)
            Rise(variable, places[variable]);
    }

    public void Age()
    {
        if ((step /= Decay) < Huge)
            return;
        step /= Huge;
        foreach (ref double activity in activities.AsSpan())
            activity = activity < 1 / Huge ? 0 : activity / Huge;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int variable)
    {
        if (places[variable] == 0)
            Rise(variable, ++Count);
    }

    [MethodImpl(Jit.Hot)]
    public int TakeMost()
    {
        int most = heap[1];
        int last = heap[Count--];
        int place = 1;
        for (int child = 2; child <= Count; place = child, child *= 2)
        {
            child += child < Count && activities[heap[child + 1]] > activities[heap[child]] ? 1 : 0;
            if (activities[heap[child]] <= activities[last])
                break;
            places[heap[place] = heap[child]] = place;
        }
        places[heap[place] = last] = place;
        places[most] = 0;
        return most;
    }

    public void Clear()
    {
        for (; Count > 0; Count--)
            places[heap[Count]] = 0;
    }

    [MethodImpl(Jit.Hot)]
    private void Rise(int variable, int place)
    {
        for (; place > 1 && activities[heap[place / 2]] < activities[variable]; place /= 2)
            places[heap[place] = heap[place / 2]] = place;
        places[heap[place] = variable] = place;
    }
}
