namespace BranchCut.Optical;

/// <summary>A route's column, and a cost that neither it nor any route that comes after it is below.</summary>
internal readonly record struct PricedRoute(Column Column, double Floor);

/// <summary>Which routes are cheap under these duals? A route is whatever a unit of a commodity takes: a path, or a pair of them.</summary>
internal interface IRouteOracle
{
    /// <summary>The work units used since the costs were set.</summary>
    long Work { get; }

    /// <summary>Takes the costs from the duals of every row that a route enters, except its commodity's own.</summary>
    void SetCosts(PricingContext context);

    /// <summary>
    /// Lazily, every route within the commodity's limits that costs less than the limit, promising ones first. The bounds rest on
    /// none being left out.
    /// </summary>
    IEnumerable<PricedRoute> Below(double limit, int commodity);
}
