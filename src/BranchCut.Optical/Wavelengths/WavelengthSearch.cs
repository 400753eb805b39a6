using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BranchCut.Optical;

/// <summary>
/// Fits lightpaths into given fibers without conversion, by ejection chains. No channel ever has more users than fibers: a waiting
/// lightpath goes where it is cheapest, on any route that it may take, and those in its way wait in turn. Lightpaths that are hard to
/// place and channels that are fought over grow dearer, so the search moves on. Each thread needs its own.
/// </summary>
public sealed class WavelengthSearch
{
    /// <summary>Its name among the heuristics and in the statistics.</summary>
    internal const string Name = "ejection";

    private const int StepsPerWorkUnit = 350;
    private const int StepsPerMove = 70;

    // The prices are revised after so many moves for each lightpath.
    private const int MovesPerRevision = 2;

    private readonly Channels channels;
    private readonly ArcPrices prices;
    private readonly InsertionFinder finder;
    private readonly SearchStyle style;
    private readonly Traveler[] travelers;
    private readonly List<Traveler> waiting;

    // By duct, whether the present move must still clear a channel there. All false between moves.
    private readonly bool[] isInTheWay;
    private FastRandom random;
    private long steps;
    private long nextRevision;

    /// <summary>Lights each lightpath on its own wavelength if that has room, or else on the first that has. The others wait.</summary>
    /// <param name="network">The network.</param>
    /// <param name="wavelengths">The wavelengths of a fiber.</param>
    /// <param name="fibers">By arc; or by link, if a link's fibers serve both directions.</param>
    /// <param name="lightpaths">The lightpaths.</param>
    /// <param name="seed">The same seed gives the same moves on any machine.</param>
    /// <exception cref="ArgumentException">A number is out of range, a route is no simple path, or partners do not match.</exception>
    public WavelengthSearch(Network network, int wavelengths, IReadOnlyList<int> fibers, IReadOnlyList<Lightpath> lightpaths, long seed = 0)
        : this(network, wavelengths, fibers, LightpathChecks.Require(network, wavelengths, fibers, lightpaths), seed, SearchStyle.Roomy)
    {
    }

    /// <summary>Starts in a style of its own, and from each duct's scarcity if that is known. It trusts its input.</summary>
    internal WavelengthSearch(
        Network network,
        int wavelengths,
        IReadOnlyList<int> fibers,
        IReadOnlyList<Lightpath> lightpaths,
        long seed,
        SearchStyle style,
        IEnumerable<double>? scarcities = null)
    {
        this.style = style;
        random = new FastRandom(seed);
        travelers = [.. lightpaths.Select((lightpath, index) => new Traveler(network, lightpath, index))];
        Array.ForEach(travelers, traveler => traveler.Partner = traveler.Posed.Partner is { } index ? travelers[index] : null);
        waiting = new List<Traveler>(travelers.Length);
        isInTheWay = new bool[fibers.Count];
        var isPerLink = fibers.Count != network.ArcCount;
        channels = new Channels(new Spectrum(fibers, wavelengths), isPerLink, travelers.Length) { BaseFee = style.Fee };
        prices = new ArcPrices(network, channels, travelers, style, scarcities);
        finder = new InsertionFinder(network, channels, prices);
        Reprice();
        LightFirstFit();
    }

    /// <summary>How many lightpaths have no wavelength.</summary>
    public int Waiting => waiting.Count;

    /// <summary>The moves so far.</summary>
    public long Moves { get; private set; }

    /// <summary>The work units so far, of about a microsecond each.</summary>
    public long Work => (steps + finder.Steps) / StepsPerWorkUnit;

    /// <summary>Whether, for now, moves change only wavelengths.</summary>
    internal bool KeepsRoutes { get => finder.KeepsRoutes; set => finder.KeepsRoutes = value; }

    internal int Wavelengths => channels.Spectrum.Wavelengths;

    /// <summary>The lightpaths as they are now, in the order in which they were given.</summary>
    public IReadOnlyList<Lightpath> ToLightpaths()
    {
        steps += StepsPerMove * travelers.Length;
        return Array.ConvertAll(travelers, traveler => traveler.ToLightpath());
    }

    /// <summary>Moves until the budget is spent or few enough wait, but at least once if any does. It can be called again.</summary>
    /// <param name="budget">In work units.</param>
    /// <param name="mayWait">How many may be left waiting.</param>
    /// <returns>Whether no more than that wait. If not, more may wait than before.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Run(long budget, int mayWait = 0)
    {
        var start = Work;
        while (waiting.Count > 0)
        {
            Move(random.Next(waiting.Count));
            if (waiting.Count <= mayWait || Work - start >= budget)
            {
                break;
            }
        }

        return waiting.Count <= mayWait;
    }

    /// <summary>Changes the fibers of an arc or a link. The lightpaths that no longer fit there wait.</summary>
    /// <param name="index">Its place in the list of fibers.</param>
    /// <param name="count">Its fibers from now on.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such place, or the count is negative.</exception>
    public void SetFibers(int index, int count)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)isInTheWay.Length, nameof(index));
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        channels.Spectrum.SetFibers(index, count);
        for (var wavelength = 0; wavelength < Wavelengths; wavelength++)
        {
            while (channels.Spectrum.Users(index, wavelength).Length > count)
            {
                Eject(VictimAt(index, wavelength));
            }
        }

        Reprice();
    }

    /// <summary>How scarce an arc is, and how hard its channels have lately been fought over.</summary>
    internal float Contention(int arc) => prices.ByArc[arc] * channels.Contention(channels.DuctOf(arc));

    // The dearest go first, as the largest do in bin packing. Ties fall at random, since the given order is often by source.
    private void LightFirstFit()
    {
        var spectrum = channels.Spectrum;
        var ducts = new List<int>();
        var order = travelers.OrderBy(traveler => traveler.Posed.Wavelength is null)
            .ThenByDescending(traveler => (style.Temperature is null ? 1 : -1) * prices.Of(traveler.Arcs))
            .ThenBy(_ => random.NextBits());
        foreach (var traveler in order)
        {
            ducts.Clear();
            foreach (var arc in traveler.Arcs)
            {
                ducts.Add(channels.DuctOf(arc));
            }

            var own = traveler.Posed.Wavelength;
            var fits = own < Wavelengths && !ducts.Exists(duct => spectrum.IsFull(duct, own.Value));
            if ((fits ? own : spectrum.FirstFree(CollectionsMarshal.AsSpan(ducts))) is { } wavelength)
            {
                Light(traveler, wavelength);
            }
            else
            {
                waiting.Add(traveler);
            }
        }

        steps += 5L * StepsPerMove * travelers.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(int place)
    {
        var traveler = waiting[place];
        var limit = style.Temperature is { } temperature
            ? (int)(Channels.Ticks * (style.BaseToll + (temperature * (float)random.NextExponential()))) - traveler.Cheapest
            : Channels.Never;
        if (finder.Find(traveler, limit, random.Next(Wavelengths)) is { } wavelength)
        {
            waiting[place] = waiting[^1];
            waiting.RemoveAt(waiting.Count - 1);
            traveler.Take(finder.Path);
            traveler.Weight += NextGain();
            Clear(traveler.Arcs, wavelength);
            Light(traveler, wavelength);
        }

        steps += StepsPerMove;
        if (++Moves >= nextRevision && style.Temperature is null)
        {
            Revise();
        }
    }

    private float NextGain() => style.Gain * (0.5f + (float)random.NextDouble());

    /// <summary>Ejects lightpaths until a wavelength has room all along a route.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Clear(ReadOnlySpan<int> arcs, int wavelength)
    {
        foreach (var arc in arcs)
        {
            var duct = channels.DuctOf(arc);
            if (channels.Spectrum.IsFull(duct, wavelength))
            {
                isInTheWay[duct] = true;
                channels.RaiseFee(duct, wavelength, NextGain());
            }
        }

        foreach (var arc in arcs)
        {
            if (isInTheWay[channels.DuctOf(arc)])
            {
                Eject(VictimAt(channels.DuctOf(arc), wavelength));
            }
        }
    }

    /// <summary>Of a channel's users, one that clears much of what is in the way and little else, with some chance in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Traveler VictimAt(int duct, int wavelength)
    {
        var users = channels.Spectrum.Users(duct, wavelength);
        var victim = travelers[users[0]];
        var least = double.PositiveInfinity;
        foreach (var user in users.Length > 1 ? users : [])
        {
            var harm = 3 * random.NextDouble();
            foreach (var arc in travelers[user].Arcs)
            {
                harm += isInTheWay[channels.DuctOf(arc)] ? -1 : 1;
            }

            steps += 8;
            if (harm < least)
            {
                least = harm;
                victim = travelers[user];
            }
        }

        return victim;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eject(Traveler traveler)
    {
        foreach (var arc in traveler.Arcs)
        {
            isInTheWay[channels.DuctOf(arc)] = false;
        }

        channels.Remove(traveler, traveler.Wavelength!.Value);
        traveler.Wavelength = null;
        waiting.Add(traveler);
        steps += 10 * traveler.Hops;
    }

    private void Light(Traveler traveler, int wavelength)
    {
        traveler.Wavelength = wavelength;
        SetToll(traveler);
        channels.Add(traveler, wavelength);
    }

    // A lightpath on a detour is cheaper to eject by what the detour wastes, so detours do not last longer than they are needed.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetToll(Traveler traveler)
    {
        var toll = (Channels.Ticks * (style.BaseToll + traveler.Weight)) + (style.LengthToll * traveler.Cheapest / prices.RoutePrice);
        var detour = prices.Of(traveler.Arcs) - traveler.Cheapest;
        channels.SetToll(traveler.Index, Math.Max(0.1f * toll, toll - detour));
    }

    // Gains that only grew would drown the prices.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Revise()
    {
        var factor = MathF.Max(0, 1 - (0.28f * MovesPerRevision / style.Memory));
        channels.Fade(factor);
        foreach (var traveler in travelers)
        {
            traveler.Weight *= factor;
        }

        prices.Learn();
        Reprice();
    }

    private void Reprice()
    {
        var spent = prices.Update() + (4L * isInTheWay.Length * Wavelengths) + (15L * travelers.Length);
        foreach (var traveler in travelers)
        {
            SetToll(traveler);
        }

        channels.RefreshAll();
        steps += spent;

        // With few lightpaths on a large network, revising that often would take all the time.
        nextRevision = Moves + Math.Max(MovesPerRevision * travelers.Length, spent / StepsPerMove / 2);
    }
}
