namespace BranchCut.Optical;

/// <summary>
/// Bounds a node by the <see cref="LinkRelaxation"/>, starting from its parent's potentials. A level whose penalty lifts the bound to
/// the incumbent is ruled out. The node is split on the averaged levels, and needs an LP only once every arc has one level left.
/// </summary>
internal sealed class LinkRelaxator(LinkModel model) : IRelaxator
{
    // Progress is judged after every so many steps. A child stops when it would need five more such rounds to be pruned.
    private const int Round = 20;
    private const int RoundsWorthWaiting = 5;
    private const int LeastSteps = 40;
    private const int MostSteps = 400;
    private const int RootRound = 100;
    private const int MostRootSteps = 3000;
    private const int NodesBetweenFlows = 15;

    // Beyond this, open nodes share an ancestor's potentials.
    private const long WarmStartBytes = 400_000_000;

    private readonly LinkRelaxation relaxation = new(model);
    private VolumeMethod? method;
    private double[] point = [];
    private int nodesSinceFlows;
    private double meanDepth;

    private VolumeMethod Method => method ??= new VolumeMethod(relaxation.MultiplierCount);

    public void Relax(RelaxationContext context)
    {
        if ((context.MaySkipLp && !KeepOrders(context)) || !ReadLevels(context))
        {
            context.RaiseBound(context.FixingCutoff);
            return;
        }

        var start = context.WarmStart as PackedMultipliers;
        relaxation.Flows = WantsFlows(context) ? NewFlows() : null;
        var isOpen = start is null ? SolveRoot(context) : SolveChild(context, start);
        context.Spend(1 + relaxation.TakeWork());
        if (!isOpen)
        {
            return;
        }

        if (relaxation.Flows is { } flows)
        {
            nodesSinceFlows = 0;
            model.TakeFlows!(flows);
        }

        if (start is null || start.Bytes * context.OpenNodes / 2 < WarmStartBytes)
        {
            context.WarmStart = new PackedMultipliers(Method.Multipliers);
        }

        Suggest(context);
        var canSplit = model.Levels.Where((own, arc) => own.CanSplit(relaxation.OpenLevelsOf(arc), relaxation.LevelWeights(arc))).Any();
        var skipsLp = canSplit && context.TrySkipLp();

        // An LP in the tree that inherits no cuts has too few rounds to find its own. At the root its own are the cheaper ones.
        if (canSplit && !skipsLp && context.Depth > 0 && !context.FollowsLp && model.Flows is not null)
        {
            PotentialCuts.GiveToLp(context, model, relaxation, Method.Multipliers);
        }
    }

    /// <summary>False if the node is closed.</summary>
    private bool SolveRoot(RelaxationContext context)
    {
        StartFromDistances();
        Method.Restart();
        Method.Patience = 10;
        var isOpen = true;
        for (var hasStalled = false; isOpen && !hasStalled && Method.Steps < MostRootSteps && !context.IsStopping;)
        {
            var before = Method.Value;
            isOpen = TakeSteps(context, RootRound) && Settle(context);
            hasStalled = Method.Steps >= 4 * RootRound && Method.Value - before < 0.002 * (Target(context) - Method.Value);
        }

        return isOpen;
    }

    /// <summary>False if the node is closed.</summary>
    private bool SolveChild(RelaxationContext context, PackedMultipliers start)
    {
        start.CopyTo(Method.Multipliers);
        Method.Restart();
        Method.Patience = 3;
        for (var isPromising = true; isPromising && Method.Steps < MostSteps && !context.IsStopping;)
        {
            var before = Method.Value;
            if (!TakeSteps(context, Round))
            {
                return false;
            }

            isPromising = Method.Steps < LeastSteps || RoundsWorthWaiting * (Method.Value - before) >= Cutoff(context) - Method.Value;
        }

        return Settle(context);
    }

    /// <summary>False if the node is closed.</summary>
    private bool TakeSteps(RelaxationContext context, int count)
    {
        var target = Target(context);
        var worthProving = Math.Min(context.Cutoff, model.Ceiling);
        for (var step = 0; step < count && (step % Round > 0 || !context.IsStopping); step++)
        {
            Method.Step(relaxation, target);
            if (Method.Value > worthProving)
            {
                if (!Settle(context))
                {
                    return false;
                }

                // Single precision has promised more than could be proved.
                worthProving = Method.Value + (Method.Value - context.Bound);
            }
        }

        return true;
    }

    private double Cutoff(RelaxationContext context) => Math.Min(context.Cutoff, Math.Max(model.CostToBeat, 1.05 * Method.Value));

    // Steps that aimed at the cutoff itself would only creep up to it.
    private double Target(RelaxationContext context) => Cutoff(context) + (0.3 * model.CostStep);

    /// <summary>Proves the bound of the best potentials, and rules out levels. False if the node is closed.</summary>
    private bool Settle(RelaxationContext context)
    {
        var bound = relaxation.Prove(Method.Multipliers);
        context.RaiseBound(bound > model.Ceiling ? double.PositiveInfinity : bound);
        if (context.Bound >= context.Cutoff)
        {
            return false;
        }

        var cutoff = context.FixingCutoff;
        for (var arc = 0; arc < model.Levels.Count; arc++)
        {
            if (!ExcludeDearLevels(context, arc, bound, cutoff))
            {
                return false;
            }
        }

        // Each arc's cheapest level has no penalty, so none is left without a level.
        return ReadLevels(context);
    }

    /// <summary>Goes from both ends toward the cheapest level, as a range can only lose its ends. False if the node is closed.</summary>
    private bool ExcludeDearLevels(RelaxationContext context, int arc, double bound, double cutoff)
    {
        var open = relaxation.OpenLevelsOf(arc);
        bool Check(int k) => !(bound + relaxation.Penalty(arc, k) >= cutoff) || model.Levels[arc].Exclude(context, open.Levels[k]);
        var isOpen = true;
        var cheapest = 0;
        for (; cheapest < open.Count && relaxation.Penalty(arc, cheapest) > 0; cheapest++)
        {
            isOpen = isOpen && Check(cheapest);
        }

        for (var k = open.Count - 1; k > cheapest; k--)
        {
            isOpen = isOpen && Check(k);
        }

        return isOpen;
    }

    /// <summary>False if some arc has no level left.</summary>
    private bool ReadLevels(RelaxationContext context)
    {
        for (var arc = 0; arc < model.Levels.Count; arc++)
        {
            model.Levels[arc].ReadOpen(context, relaxation.OpenLevelsOf(arc));
            if (relaxation.OpenLevelsOf(arc).Count == 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Rules out the levels with which a leader would have more than its follower. False if the node is closed.</summary>
    private bool KeepOrders(RelaxationContext context)
    {
        if (context.Depth == 0 || model.Orders is not { Value: [_, ..] orders } || !ReadLevels(context))
        {
            return true;
        }

        foreach (var (leader, follower) in orders)
        {
            var leading = relaxation.OpenLevelsOf(leader).Levels.AsSpan(0, relaxation.OpenLevelsOf(leader).Count);
            var following = relaxation.OpenLevelsOf(follower).Levels.AsSpan(0, relaxation.OpenLevelsOf(follower).Count);
            var isOpen = true;
            for (var k = leading.Length - 1; k >= 0 && leading[k] > following[^1]; k--)
            {
                isOpen &= model.Levels[leader].Exclude(context, leading[k]);
            }

            for (var k = 0; k < following.Length && following[k] < leading[0]; k++)
            {
                isOpen &= model.Levels[follower].Exclude(context, following[k]);
            }

            if (!isOpen)
            {
                return false;
            }
        }

        return true;
    }

    // Halfway between the distances from the source and those to the target, neither of which passes the other end.
    private void StartFromDistances()
    {
        var network = model.Network;
        var finder = new PathFinder(network);
        double[] ones = [.. Enumerable.Repeat(1.0, network.ArcCount)];
        var hops = network.Nodes.Select(_ => new double[network.Nodes.Count]).ToArray();
        for (var node = 0; node < hops.Length; node++)
        {
            finder.Distances(node, ones, hops[node]);
        }

        foreach (var (c, commodity) in model.Commodities.Index())
        {
            var apart = Math.Min(hops[commodity.Source][commodity.Target], hops.Length);
            var unitCost = model.UnitCost(c);
            for (var node = 0; node < hops.Length; node++)
            {
                var gone = Math.Min(hops[commodity.Source][node], apart);
                var left = Math.Min(hops[commodity.Target][node], apart);
                relaxation.SetPotential(Method.Multipliers, c, node, unitCost * (gone - left) / 2);
            }
        }
    }

    // A deep node mixes few levels, so its flows lie nearest to a design.
    private bool WantsFlows(RelaxationContext context)
    {
        meanDepth += 0.02 * (context.Depth - meanDepth);
        var isDue = ++nodesSinceFlows > NodesBetweenFlows && context.Depth >= meanDepth + 2;
        return model.TakeFlows is not null && (context.Depth == 0 || isDue);
    }

    private float[][] NewFlows() => [.. model.Levels.Select(_ => new float[Lanes.Padded(model.Commodities.Count)])];

    private void Suggest(RelaxationContext context)
    {
        Array.Resize(ref point, model.VariableCount);
        for (var arc = 0; arc < model.Levels.Count; arc++)
        {
            model.Levels[arc].Write(relaxation.LevelWeights(arc), point);
        }

        context.Suggest(point);
        context.Spend(point.Length / 200);
    }
}
