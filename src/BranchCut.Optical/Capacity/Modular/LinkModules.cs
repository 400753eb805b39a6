namespace BranchCut.Optical;

/// <summary>Some modules of a link, the capacity that it then has, and what they cost with the set-up.</summary>
internal sealed record Purchase(double Capacity, double Cost, int[] Counts);

/// <summary>A <see cref="LinkOffer"/> as the models see it: the modules that they count, and how many of each can be of use.</summary>
internal sealed class LinkModules
{
    // Under a user's rows a link may need spare modules. Its set-up row needs some bound on them.
    private const int SpareModules = 1000;
    private const int MostPurchases = 3000;

    private readonly ModuleList? list;
    private readonly double traffic;

    /// <param name="offer">The offer.</param>
    /// <param name="traffic">The most load that a link can have.</param>
    /// <param name="first">The index of the variable that counts its first module.</param>
    /// <param name="reductions">Whether modules that no cheapest design needs are left out.</param>
    public LinkModules(LinkOffer offer, double traffic, int first, Reductions reductions)
    {
        this.traffic = traffic;
        Offer = offer;
        First = first;
        list = offer.IsOneOfList && reductions == Reductions.On ? ModuleList.Of(offer.Modules) : null;
        Modules = [.. list?.Parts ?? offer.Modules];
        IsExclusive = offer.IsOneOfList && list is null;
        var room = (offer.MaxCapacity * (1 + 1e-12)) - offer.Installed;
        var fitting = offer.Modules.Select(module => module.Size).Where(size => size <= room).DefaultIfEmpty().Max();
        MostBought = offer.IsOneOfList || fitting == 0 ? fitting : room;
        SetupCost = offer.Installed > 0 ? 0 : offer.SetupCost;
        Uppers = [.. Modules.Select((_, m) => MostOf(m, reductions))];
        var combinations = IsExclusive ? Modules.Length + 1 : Uppers.Aggregate(1.0, (product, upper) => product * (upper + 1));
        ListsEveryPurchase = combinations < MostPurchases;
        UnitPrice = Modules.Select(module => module.Price / module.Size).DefaultIfEmpty().Min();
    }

    public LinkOffer Offer { get; }

    public int First { get; }

    public CapacityModule[] Modules { get; }

    /// <summary>By module, the most of it.</summary>
    public double[] Uppers { get; }

    public IEnumerable<double> UsefulSizes => Modules.Where((_, m) => Uppers[m] > 0).Select(module => module.Size);

    /// <summary>Whether at most one of the modules is bought.</summary>
    public bool IsExclusive { get; }

    /// <summary>The most capacity that can be bought.</summary>
    public double MostBought { get; }

    public double MostCapacity => Offer.Installed + MostBought;

    /// <summary>What buying the first module costs beside its price.</summary>
    public double SetupCost { get; }

    /// <summary>What the link costs in every design.</summary>
    public double FixedCost => Offer.InstalledCost + Offer.SetupCost - SetupCost;

    /// <summary>The least price of a unit of capacity.</summary>
    public double UnitPrice { get; }

    /// <summary>The purchases that no other beats in both capacity and cost, by rising capacity, until one carries all traffic.</summary>
    public Purchase[] Purchases => field ??= ListPurchases();

    /// <summary>Whether no useful purchase is missing from <see cref="Purchases"/>. Otherwise only heuristics may rely on them.</summary>
    public bool ListsEveryPurchase { get; }

    public double CapacityAt(ReadOnlySpan<double> values)
    {
        var capacity = Offer.Installed;
        for (var m = 0; m < Modules.Length; m++)
        {
            capacity += Modules[m].Size * values[First + m];
        }

        return capacity;
    }

    public Purchase PurchaseOf(int[] counts)
    {
        var bought = Modules.Zip(counts, (module, count) => module.Size * count).Sum();
        var price = Modules.Zip(counts, (module, count) => module.Price * count).Sum();
        return new Purchase(Offer.Installed + bought, price + (bought > 0 ? SetupCost : 0), counts);
    }

    /// <summary>The cheapest purchase that carries a load, or null if none does. Beyond the listed ones it is only a good one.</summary>
    public Purchase? Cheapest(double load) => Purchases.ElementAtOrDefault(CountTooSmall(load)) ?? Extrapolate(load);

    /// <summary>How many of the <see cref="Purchases"/> cannot carry a load.</summary>
    public int CountTooSmall(double load)
    {
        var purchases = Purchases;
        var (low, high) = (0, purchases.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = purchases[middle].Capacity * (1 + 1e-9) < load ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>The counts in terms of the offer's own modules.</summary>
    public int[] ToOffered(int[] counts) => list?.Choose(Modules.Zip(counts, (module, count) => module.Size * count).Sum()) ?? counts;

    private double MostOf(int index, Reductions reductions)
    {
        var module = Modules[index];
        var most = Math.Min(Math.Floor(MostBought / module.Size), IsExclusive ? 1 : double.PositiveInfinity);
        var enough = Math.Ceiling(Math.Max(0, traffic - Offer.Installed) / module.Size);
        if (reductions == Reductions.Off)
        {
            return SetupCost > 0 ? Math.Min(most, enough + SpareModules) : most;
        }

        foreach (var (k, other) in Modules.Index().Where(other => other.Index != index && !IsExclusive))
        {
            // So many of this module that one of the other is as cheap and as large. Under a limit it must not be larger.
            var count = Math.Max(1, Math.Ceiling(other.Price / module.Price));
            var mayGrow = double.IsInfinity(MostBought);
            var fits = mayGrow ? count * module.Size <= other.Size : count * module.Size == other.Size;
            most = fits && (other != module || k < index) ? Math.Min(most, count - 1) : most;

            // Or several of the other that are cheaper than one of this.
            most = mayGrow && Math.Ceiling(module.Size / other.Size) * other.Price < module.Price ? 0 : most;
        }

        return Math.Min(most, enough);
    }

    // Purchases are met in the order of their cost. Under a limit, one that is beaten can still grow into one that is not, so all
    // are extended where they are few. Each then grows by its last module or a later one, so that none is met twice.
    private Purchase[] ListPurchases()
    {
        var purchases = new List<Purchase>();
        var open = new PriorityQueue<Purchase, Rank>();
        open.Enqueue(PurchaseOf(new int[Modules.Length]), default);
        while (purchases.Count < MostPurchases && open.TryDequeue(out var next, out _))
        {
            var isBeaten = purchases.Count > 0 && next.Capacity <= purchases[^1].Capacity;
            if (!isBeaten)
            {
                purchases.Add(next);
            }

            if (next.Capacity >= traffic)
            {
                break;
            }

            var lastBought = Array.FindLastIndex(next.Counts, count => count > 0);
            var mayGrow = IsExclusive ? lastBought < 0 : ListsEveryPurchase || !isBeaten;
            for (var m = ListsEveryPurchase ? Math.Max(0, lastBought) : 0; mayGrow && m < Modules.Length; m++)
            {
                if (With(next, m, 1) is { } larger)
                {
                    open.Enqueue(larger, new Rank(larger.Cost, larger.Capacity));
                }
            }
        }

        return [.. purchases];
    }

    private Purchase? Extrapolate(double load)
    {
        var last = Purchases[^1];
        Purchase? Filled(CapacityModule module, int m) => With(last, m, (int)Math.Ceiling((load - last.Capacity) / module.Size));
        return Purchases.Length < MostPurchases ? null : Modules.Select(Filled).OfType<Purchase>().MinBy(purchase => purchase.Cost);
    }

    /// <summary>Null if that is more than the link may have.</summary>
    private Purchase? With(Purchase purchase, int module, int more)
    {
        int[] counts = [.. purchase.Counts];
        counts[module] += more;
        var larger = PurchaseOf(counts);
        return counts[module] <= Uppers[module] && larger.Capacity <= MostCapacity ? larger : null;
    }

    private readonly record struct Rank(double Cost, double Capacity) : IComparable<Rank>
    {
        public int CompareTo(Rank other) => Cost == other.Cost ? other.Capacity.CompareTo(Capacity) : Cost.CompareTo(other.Cost);
    }
}
