namespace BranchCut.Optical;

/// <summary>Costs under link terms: the wavelengths that other costs count, at a <see cref="Tariff"/>.</summary>
internal sealed class TariffCosts(ILinkCosts wavelengths, Tariff tariff) : ILinkCosts
{
    // They are kept apart, so that adding and removing a prohibitive cost leaves no rounding error in what is paid.
    private double paid;
    private int excess;

    public double Total => paid + (tariff.Prohibitive * excess);

    public long Effort => wavelengths.Effort;

    /// <summary>Whether every arc can hold its wavelengths.</summary>
    public bool Fits => excess == 0;

    public void Reset(double stepWeight)
    {
        wavelengths.Reset(stepWeight);
        paid = 0;
        excess = 0;
    }

    public int WavelengthsOf(int arc) => wavelengths.WavelengthsOf(arc);

    public double GuideOf(int arc) => GuideAfter(arc, 0);

    public double RiseIfAdded(int arc, int commodity) => GuideAfter(arc, wavelengths.RiseIfAdded(arc, commodity)) - GuideOf(arc);

    public double FallIfRemoved(int arc, int commodity) => GuideOf(arc) - GuideAfter(arc, -wavelengths.FallIfRemoved(arc, commodity));

    public void Add(int arc, int commodity)
    {
        var before = WavelengthsOf(arc);
        wavelengths.Add(arc, commodity);
        Charge(arc, before);
    }

    public void Remove(int arc, int commodity)
    {
        var before = WavelengthsOf(arc);
        wavelengths.Remove(arc, commodity);
        Charge(arc, before);
    }

    // In units of a typical price, which the annealer's temperatures are made for.
    private double GuideAfter(int arc, double change) => tariff.Guide(arc, wavelengths.GuideOf(arc) + change) / tariff.Scale;

    private void Charge(int arc, int before)
    {
        var after = WavelengthsOf(arc);
        paid += tariff.Paid(arc, after) - tariff.Paid(arc, before);
        excess += tariff.Excess(arc, after) - tariff.Excess(arc, before);
    }
}
