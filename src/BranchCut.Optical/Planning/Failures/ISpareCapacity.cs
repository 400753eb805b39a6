namespace BranchCut.Optical;

/// <summary>What the installed capacity can still take, beside the routes that it has been given.</summary>
internal interface ISpareCapacity
{
    /// <summary>The wavelengths of which a route must keep one from end to end, or 1 if it need not.</summary>
    int Layers => 1;

    /// <summary>How much more of a demand fits on an arc, up to what is wanted.</summary>
    double Room(int demand, int arc, int layer, double wanted);

    /// <summary>Adds a route. Its wavelength is its layer.</summary>
    void Take(StoredRoute route);
}
