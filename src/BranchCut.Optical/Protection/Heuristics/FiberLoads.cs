using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>
/// The lightpaths on each arc, with conversion, and what their fibers cost. The true cost is a staircase, flat almost everywhere,
/// so moves are judged by an energy: the line through the stairs' corners, plus a concave bump over each last fiber.
/// </summary>
/// <param name="prices">By arc.</param>
/// <param name="wavelengths">Those of a fiber.</param>
/// <param name="tariff">Takes the place of the prices where links have terms. Without it, moves are judged faster.</param>
internal sealed class FiberLoads(double[] prices, int wavelengths, Tariff? tariff = null)
{
    private readonly int[] fibers = new int[prices.Length];

    // The free wavelengths of each arc's last fiber.
    private readonly int[] spare = new int[prices.Length];

    // By free wavelengths, twice over so that no index has to wrap.
    private readonly double[] bumps = new double[2 * wavelengths];

    // All zero between calls.
    private readonly int[] freed = new int[prices.Length];

    // Under a tariff it is summed anew when it is asked for, since adding and removing penalties would leave their rounding errors.
    private double? cost = 0;

    public double Cost => cost ??= fibers.Select((count, arc) => tariff!.Cost(arc, count)).Sum();

    public int OnLastFiber(int arc) => fibers[arc] == 0 ? 0 : wavelengths - spare[arc];

    /// <summary>A last fiber that is filled to the share x has the energy (1 − weight) x + weight x^power.</summary>
    public void Shape(double weight, double power)
    {
        for (var free = 0; free < bumps.Length; free++)
        {
            var share = 1 - ((double)(free % wavelengths) / wavelengths);
            bumps[free] = weight * (Math.Pow(share, power) - share);
        }
    }

    /// <summary>The energy that at most a fiber's worth of lightpaths would add on an arc.</summary>
    public double Rise(int arc, int amount) => tariff is not null
        ? Math.Max(0, ChangeUnderTariff(arc, amount))
        : prices[arc] * Math.Max(0, ((double)amount / wavelengths) + bumps[spare[arc] + wavelengths - amount] - bumps[spare[arc]]);

    /// <summary>The change in energy if at most a fiber's worth of requests moved between two pairs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double ChangeOf(PooledPair from, PooledPair to, int amount)
    {
        if (tariff is not null)
        {
            return ChangeUnderTariff(from, to, amount);
        }

        var change = (to.Price - from.Price) * amount / wavelengths;
        foreach (var arc in from.Arcs)
        {
            freed[arc] = amount;
        }

        foreach (var arc in to.Arcs)
        {
            change += prices[arc] * (bumps[spare[arc] + wavelengths - amount + freed[arc]] - bumps[spare[arc]]);
            freed[arc] = 0;
        }

        foreach (var arc in from.Arcs)
        {
            change += prices[arc] * (bumps[spare[arc] + freed[arc]] - bumps[spare[arc]]);
            freed[arc] = 0;
        }

        return change;
    }

    /// <summary>Adds lightpaths, or removes them, and returns the change in energy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Add(ReadOnlySpan<int> arcs, int amount)
    {
        var change = 0.0;
        foreach (var arc in arcs)
        {
            var free = spare[arc] - amount;
            change += tariff is null ? 0 : ChangeUnderTariff(arc, amount);
            if ((uint)free >= wavelengths)
            {
                var more = free < 0 ? (wavelengths - 1 - free) / wavelengths : -(free / wavelengths);
                free += more * wavelengths;
                fibers[arc] += more;
                cost = tariff is null ? cost + (more * prices[arc]) : null;
            }

            change += tariff is null ? prices[arc] * (((double)amount / wavelengths) + bumps[free] - bumps[spare[arc]]) : 0;
            spare[arc] = free;
        }

        return change;
    }

    private double ChangeUnderTariff(PooledPair from, PooledPair to, int amount)
    {
        var change = 0.0;
        foreach (var arc in from.Arcs)
        {
            change += to.Arcs.AsSpan().Contains(arc) ? 0 : ChangeUnderTariff(arc, -amount);
        }

        foreach (var arc in to.Arcs)
        {
            change += from.Arcs.AsSpan().Contains(arc) ? 0 : ChangeUnderTariff(arc, amount);
        }

        return change;
    }

    private double ChangeUnderTariff(int arc, int amount)
    {
        var load = (fibers[arc] * wavelengths) - spare[arc];
        return Energy(load + amount) - Energy(load);

        double Energy(int lightpaths)
        {
            var free = (wavelengths - (lightpaths % wavelengths)) % wavelengths;
            return tariff!.Guide(arc, ((double)lightpaths / wavelengths) + bumps[free]);
        }
    }
}
