using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace BranchCut.Optical;

/// <summary>A <see cref="Optical.Spectrum"/>, and what it costs to take each of its channels, laid out for vector instructions.</summary>
internal sealed class Channels
{
    /// <summary>The wavelengths of one vector.</summary>
    public const int Width = 16;

    /// <summary>Costs are whole ticks of 16 bits, this many to a unit of the <see cref="SearchStyle"/>.</summary>
    public const int Ticks = 128;

    /// <summary>The cost of what cannot be had. Sums saturate there.</summary>
    public const ushort Never = ushort.MaxValue;

    private const int MaxCharge = 20_000;

    private readonly int arcsToDuct;
    private readonly Block[] blocks;
    private readonly float[] weights;
    private readonly ushort[] tolls;

    public Channels(Spectrum spectrum, bool isPerLink, int lightpaths)
    {
        Spectrum = spectrum;
        arcsToDuct = isPerLink ? 1 : 0;
        BlockCount = (spectrum.Wavelengths + Width - 1) / Width;
        blocks = new Block[spectrum.Ducts * BlockCount];
        Array.Fill(blocks, new Block { Fee = Vector256.Create(Never) });
        weights = new float[spectrum.Ducts * spectrum.Wavelengths];
        tolls = new ushort[lightpaths];
    }

    public Spectrum Spectrum { get; }

    /// <summary>The vectors that hold a duct's wavelengths.</summary>
    public int BlockCount { get; }

    /// <summary>The fee of a full channel that was never fought over.</summary>
    public float BaseFee { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref ushort Lane(ref Vector256<ushort> vector, int wavelength) =>
        ref Unsafe.Add(ref Unsafe.As<Vector256<ushort>, ushort>(ref vector), wavelength & (Width - 1));

    public int DuctOf(int arc) => arc >> arcsToDuct;

    public bool IsOpen(int arc) => Spectrum.Fibers(DuctOf(arc)) > 0;

    public ReadOnlySpan<Block> On(int arc) => blocks.AsSpan(DuctOf(arc) * BlockCount, BlockCount);

    /// <summary>How hard a duct's channels have lately been fought over.</summary>
    public float Contention(int duct) =>
        TensorPrimitives.Sum(weights.AsSpan(duct * Spectrum.Wavelengths, Spectrum.Wavelengths));

    /// <summary>Sets what it costs to eject a lightpath. Its channels show that once they are refreshed.</summary>
    public void SetToll(int lightpath, float ticks) => tolls[lightpath] = (ushort)Math.Clamp((int)ticks, 1, MaxCharge);

    public void RaiseFee(int duct, int wavelength, float gain) => weights[(duct * Spectrum.Wavelengths) + wavelength] += gain;

    public void Fade(float factor) => TensorPrimitives.Multiply(weights, factor, weights);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Traveler traveler, int wavelength)
    {
        foreach (var arc in traveler.Arcs)
        {
            Spectrum.Add(traveler.Index, DuctOf(arc), wavelength);
            Refresh(DuctOf(arc), wavelength);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(Traveler traveler, int wavelength)
    {
        foreach (var arc in traveler.Arcs)
        {
            Spectrum.Remove(traveler.Index, DuctOf(arc), wavelength);
            Refresh(DuctOf(arc), wavelength);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RefreshAll()
    {
        for (var duct = 0; duct < Spectrum.Ducts; duct++)
        {
            for (var wavelength = 0; wavelength < Spectrum.Wavelengths; wavelength++)
            {
                Refresh(duct, wavelength);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Refresh(int duct, int wavelength)
    {
        var fee = 0;
        var toll = 0;
        var owner = 0;
        if (Spectrum.IsFull(duct, wavelength))
        {
            var weight = weights[(duct * Spectrum.Wavelengths) + wavelength];
            fee = Spectrum.Fibers(duct) == 0 ? Never : Math.Min(MaxCharge, (int)(Ticks * (BaseFee + weight)));
            toll = Never;
            foreach (var user in Spectrum.Users(duct, wavelength))
            {
                if (tolls[user] < toll)
                {
                    toll = tolls[user];
                    owner = user + 1;
                }
            }
        }

        ref var block = ref blocks[(duct * BlockCount) + (wavelength / Width)];
        Lane(ref block.Fee, wavelength) = (ushort)fee;
        Lane(ref block.Toll, wavelength) = (ushort)toll;
        Lane(ref block.Owner, wavelength) = (ushort)owner;
    }

    /// <summary>Sixteen channels of a duct. All is zero for one that has room.</summary>
    internal struct Block
    {
        /// <summary>What taking the channel costs in any case.</summary>
        public Vector256<ushort> Fee;

        /// <summary>What ejecting its cheapest user costs.</summary>
        public Vector256<ushort> Toll;

        /// <summary>That user's number, cut to 16 bits. Two that clash only make a cost inexact.</summary>
        public Vector256<ushort> Owner;

        /// <summary>The cost for a path that has just displaced these owners. A toll is paid once for a stretch of arcs.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly Vector256<ushort> CostAfter(Vector256<ushort> owners) =>
            Vector256.AddSaturate(Fee, Vector256.AndNot(Toll, Vector256.Equals(Owner, owners)));
    }
}
