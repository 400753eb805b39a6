using BranchCut.Experiments.Campaigns;

namespace BranchCut.Cli;

/// <summary>What a task of a Slurm array runs. It is no command for users.</summary>
internal static class TaskCommand
{
    public static Command Create(Terminal terminal)
    {
        var batch = new Argument<string>("BATCH.json");
        var index = new Argument<int>("INDEX");
        var command = new Command(Batch.TaskCommand) { batch, index };
        command.Hidden = true;
        command.SetAction(
            parsed => Batch.RunTask(parsed.GetValue(batch)!, parsed.GetValue(index), CampaignFlags.Launcher, terminal.Cancellation)
                ? ExitCode.Success
                : ExitCode.NoDesign);
        return command;
    }
}
