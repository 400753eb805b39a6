using System.Collections.Concurrent;

namespace BranchCut.Optical;

/// <summary>
/// What a search on the capacities alone and its neighborhoods share: each thread's <see cref="RoutingLp"/> with the cuts that it has
/// given, and the routings that were found to fit.
/// </summary>
internal sealed class Routers(Plant plant)
{
    private const int MostCuts = 1500;
    private const int MostLayouts = 200;

    private readonly ConcurrentDictionary<int, Own> byThread = [];
    private readonly ConcurrentDictionary<string, Layout> layouts = [];

    public RoutingLp Current => Mine.Lp.Value;

    public IReadOnlyCollection<ModuleCut> KnownCuts => Mine.Cuts;

    private Own Mine => byThread.GetOrAdd(Environment.CurrentManagedThreadId, _ => new Own(new(() => new RoutingLp(plant)), []));

    public void Remember(ModuleCut cut)
    {
        Mine.Cuts.Enqueue(cut);
        if (Mine.Cuts.Count > MostCuts)
        {
            Mine.Cuts.Dequeue();
        }
    }

    public void Remember(Layout layout)
    {
        if (layouts.Count >= MostLayouts)
        {
            layouts.TryRemove(layouts.MaxBy(known => known.Value.Purchases.Sum(purchase => purchase.Cost)));
        }

        layouts.AddOrUpdate(KeyOf(layout.Purchases), layout, (_, known) => plant.CostOf(known) <= plant.CostOf(layout) ? known : layout);
    }

    public Layout? Find(Purchase[] purchases) => layouts.GetValueOrDefault(KeyOf(purchases));

    /// <summary>Frees this thread's LP.</summary>
    public void Release()
    {
        if (byThread.TryRemove(Environment.CurrentManagedThreadId, out var own) && own.Lp.IsValueCreated)
        {
            own.Lp.Value.Dispose();
        }
    }

    private static string KeyOf(Purchase[] purchases) => string.Join(' ', purchases.SelectMany(purchase => purchase.Counts));

    private sealed record Own(Lazy<RoutingLp> Lp, Queue<ModuleCut> Cuts);
}
