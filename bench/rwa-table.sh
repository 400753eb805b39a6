#!/usr/bin/env bash
# Prints Table 1 of Varvarigos and Christodoulopoulos, measured anew, as Markdown.
# BRANCHCUT names the tool, DRAWS the draws for each load, and ILP_SECONDS the time limit of each integer program.
set -euo pipefail
tool=${BRANCHCUT:-branchcut}
draws=${DRAWS:-20}
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

# A sum over a count, to two decimals.
mean() {
    if (($2 == 0)); then printf -- '-'; else printf '%.2f' "$(((1000 * $1) / $2))e-3"; fi
}

# A field of the result in $json, with true as 1 and false or null as 0.
field() {
    [[ $json =~ \"$1\":\ *([a-z0-9.]+) ]]
    case ${BASH_REMATCH[1]} in true) echo 1 ;; false | null) echo 0 ;; *) echo "${BASH_REMATCH[1]}" ;; esac
}

row() {
    local load=$1 name=$2 a=0 b=0 c=0 d=0 e=0 f=0 g=0 stepped=0 seed steps
    shift 2
    for ((seed = 1; seed <= draws; seed++)); do
        # Exit code 1 is a run that found no design, which (f) counts.
        json=$("$tool" solve rwa dt14 --demands "$folder/$load-$seed.csv" --paths 3 --path-choice diverse \
            --threads 1 --json --method "$@" 2>/dev/null) || (($? == 1))
        a=$((a + $(field usedWavelengths)))
        b=$((b + $(field integralAtOnce)))
        d=$((d + $(field keptLpCost)))
        e=$((e + $(field stepsBeyondLpCost)))
        f=$((f + $(field integral)))
        g=$((g + $(printf '%.0f' "$(field methodSeconds)e3")))
        steps=$(($(field keptLpCost) * $(field stepsAtLpCost)))
        c=$((c + steps))
        stepped=$((stepped + (steps > 0)))
    done
    echo "| $load | $name | $(mean $a $f) | $(mean $b "$draws") | $(mean $c $stepped) | $(mean $d "$draws")" \
        "| $(mean $e $((f - d))) | $(mean $f "$draws") | $(mean $g $((1000 * draws))) |"
}

export LC_ALL=C
echo '| Load | Method | a | b | c | d | e | f | g |'
echo '|---|---|---|---|---|---|---|---|---|'
for load in 0.5 1; do
    for ((seed = 1; seed <= draws; seed++)); do
        "$tool" traffic dt14 --load $load --seed $seed >"$folder/$load-$seed.csv"
    done
    row $load 'LP piecewise, perturbed' lp-piecewise
    row $load 'LP piecewise' lp-piecewise --perturbation off
    row $load 'LP min-max' lp-min-max
    row $load 'ILP min-max' ilp-min-max --time-limit "${ILP_SECONDS:-60}"
done
