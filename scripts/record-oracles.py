"""Records what Biopython and EMBOSS answer for seeded cases, for test/oracles/ to hold gapwise to.

Run it with Debian's python3-biopython, emboss and ncbi-data installed:

    /usr/bin/python3 scripts/record-oracles.py

A case is written in gapwise's options and translated for the other tool. No code of gapwise runs here.
"""

import itertools
import json
import math
import random
import re
import subprocess
from pathlib import Path

import Bio
from Bio import SeqIO
from Bio.Align import PairwiseAligner, substitution_matrices

ROOT = Path(__file__).resolve().parent.parent
DNA = "ACGT"
PROTEIN_MATRICES = ["BLOSUM45", "BLOSUM50", "BLOSUM62", "BLOSUM80", "BLOSUM90", "PAM30", "PAM70", "PAM250"]
ENDS = ["queryStart", "queryEnd", "targetStart", "targetEnd"]
FREE_BY_MODE = {"global": [], "prefix": ["targetEnd"], "infix": ENDS[2:], "overlap": ENDS, "local": []}
FREE_END_SETS = [list(ends) for size in range(5) for ends in itertools.combinations(ENDS, size)]
GLOBINS = [str(record.seq).upper() for record in SeqIO.parse(ROOT / "examples/data/globins.fa", "fasta")]

rng = random.Random(1)


# The cases


def random_text(length, letters):
    return "".join(rng.choices(letters, k=length))


def mutated(text, rate, letters):
    """At about `rate` of the symbols, up to four give way to up to four others."""
    result, at = "", 0
    while at < len(text):
        if rng.random() < rate:
            result += random_text(rng.choice([0, 1, 1, 4]), letters)
            at += rng.choice([0, 1, 1, 4])
        else:
            result += text[at]
            at += 1
    return result


def related_pair(letters):
    """Two sequences that share a core, with or without flanks. The lengths lie around the kernels' block edges."""
    core = random_text(rng.choice([1, 4, 8, 15, 16, 17, 31, 33, 63, 64, 65, 129, 260]), letters)
    cores = [core, mutated(core, rng.choice([0.02, 0.1, 0.3, 0.9]), letters) or core]
    flank = lambda: random_text(rng.choice([0, 0, 3, 12]), letters)
    return [flank() + middle + flank() for middle in cores]


def pair_for(matrix):
    if matrix in PROTEIN_MATRICES:
        return rng.sample(GLOBINS, 2) if rng.random() < 0.5 else related_pair("ARNDCQEGHILKMFPSTWYVBZX")
    return related_pair(DNA * 5 + "RYSWKMBDHVN" if matrix == "NUC44" else DNA)


def asymmetric_table(diagonal, elsewhere):
    return {p: {q: rng.choice(diagonal if p == q else elsewhere) for q in DNA} for p in DNA}


def gap_models():
    by_side = dict(zip(["queryOnly", "targetOnly"], rng.sample([1, 2, 3, 0.75], 2)))
    return [
        {"gap": rng.randint(1, 4)},
        {"gap": rng.randint(1, 2), "gapOpen": rng.randint(1, 11)},
        {"gap": rng.choice([0.5, 0.1, 1.125]), "gapOpen": rng.choice([0, 9.5, 2.333])},
        {"gap": by_side, "gapOpen": rng.choice([0, 3])},
    ]


def cost_models():
    table = asymmetric_table([0, 0, 0, 1], [1, 2, 3, 5, 2.5, math.inf])
    return [("costs", {"mismatch": mismatch}) for mismatch in [rng.choice([1, 2, 4, 0.7, math.inf]), table]]


def score_models():
    uniform = {"match": rng.choice([1, 2, 5, 1.5]), "mismatch": rng.choice([0, 1, 3, 4, 0.25])}
    matrices = [asymmetric_table([2, 3, 5], [-4, -2, -1.5, 0, 1]), rng.choice(PROTEIN_MATRICES + ["NUC44"] * 2)]
    return [("scoring", uniform)] + [("scoring", {"matrix": matrix}) for matrix in matrices]


def biopython_cases():
    for mode in ["global", "prefix", "infix"] * 8:
        yield *related_pair(DNA), {"mode": mode}
    shapes = [{"mode": mode} for mode in FREE_BY_MODE] * 3 + [{"freeEnds": ends} for ends in FREE_END_SETS]
    for shape in shapes:
        models = score_models() + ([] if shape.get("mode") in ["overlap", "local"] else cost_models())
        for kind, pairs in models:
            for gaps in gap_models():
                yield *pair_for(pairs.get("matrix")), {**shape, kind: {**pairs, **gaps}}


def emboss_cases():
    for mode, matrix in itertools.product(["global", "overlap", "local"], PROTEIN_MATRICES + ["NUC44"] * 4):
        for gap_open, gap in [(9.5, 0.5), (11, 1), (6, 2)]:
            yield *pair_for(matrix), {"mode": mode, "scoring": {"matrix": matrix, "gapOpen": gap_open, "gap": gap}}


def tie_cases():
    """Short pairs of two letters, where small whole prices tie often."""
    for shape in [{"mode": mode} for mode in FREE_BY_MODE] * 4 + [{"freeEnds": ends} for ends in FREE_END_SETS]:
        for gaps in [{"gap": 1}, {"gap": 1, "gapOpen": 1}]:
            pairs = {"match": rng.choice([1, 2, 3]), "mismatch": rng.choice([1, 2, 3])}
            yield *(random_text(rng.randint(3, 8), "AC") + "A" for _ in range(2)), {**shape, "scoring": {**pairs, **gaps}}
    for matrix in PROTEIN_MATRICES * 2:
        mode = rng.choice(["global", "local"])
        yield *rng.sample(GLOBINS, 2), {"mode": mode, "scoring": {"matrix": matrix, "gapOpen": 11, "gap": 1}}


def repeat_cases():
    """Two or three copies of a domain on each side, between unrelated stretches."""
    for matrix in PROTEIN_MATRICES + ["NUC44"] * 8:
        letters = DNA if matrix == "NUC44" else "ARNDCQEGHILKMFPSTWYV"
        for gap_open, gap in [(12, 4), (11, 2)]:
            domain = random_text(rng.choice([30, 60, 130]), letters)
            copy = lambda: random_text(rng.choice([0, 9, 40]), letters) + mutated(domain, rng.choice([0.03, 0.1]), letters)
            pair = ["".join(copy() for _ in range(rng.randint(2, 3))) for _ in range(2)]
            yield *pair, {"scoring": {"matrix": matrix, "gapOpen": gap_open, "gap": gap}, "limit": 4}


# The answers


def matrix_file(name):
    return "/usr/share/EMBOSS/data/EDNAFULL" if name == "NUC44" else f"/usr/share/ncbi/data/{name}"


def biopython_matrix(matrix, sign):
    if isinstance(matrix, str):
        return substitution_matrices.read(matrix_file(matrix))
    # Biopython's rows are the target's.
    return substitution_matrices.Array(data={(q, p): sign * matrix[p][q] for p in DNA for q in DNA})


def biopython_aligner(options, free):
    aligner = PairwiseAligner(mode="local" if options.get("mode") == "local" else "global")
    scored = "scoring" in options
    prices = options["scoring"] if scored else options.get("costs", {"mismatch": 1, "gap": 1})
    pairs = prices.get("matrix", prices.get("mismatch"))
    if isinstance(pairs, (str, dict)):
        aligner.substitution_matrix = biopython_matrix(pairs, 1 if scored else -1)
    else:
        aligner.match_score, aligner.mismatch_score = prices.get("match", 0), -pairs

    # Biopython names a gap for the sequence that gets the dashes, and its opening score pays for the first symbol.
    for ours, theirs in [("query", "target"), ("target", "query")]:
        gap = prices["gap"][f"{ours}Only"] if isinstance(prices["gap"], dict) else prices["gap"]
        setattr(aligner, f"{theirs}_open_gap_score", -(prices.get("gapOpen", 0) + gap))
        setattr(aligner, f"{theirs}_extend_gap_score", -gap)
        for end, side in [("Start", "left"), ("End", "right")]:
            if ours + end in free:
                setattr(aligner, f"{theirs}_{side}_gap_score", 0)
    return aligner


def cigar_of(columns):
    return "".join(f"{len(list(run))}{letter}" for letter, run in itertools.groupby(columns))


def described(alignment, query, target, free):
    """The ranges and the CIGAR of a Biopython alignment, less the gaps that hang over free ends."""
    corners = [(int(i), int(j)) for j, i in alignment.coordinates.T]
    for end, outer, inner in [("Start", 0, 1), ("End", -1, -2)]:
        moves = [corners[outer][side] != corners[inner][side] for side in (0, 1)]
        if not all(moves) and ("query" if moves[0] else "target") + end in free:
            del corners[outer]
    columns = ""
    for (i, j), (next_i, next_j) in itertools.pairwise(corners):
        if i == next_i or j == next_j:
            columns += "I" * (next_i - i) + "D" * (next_j - j)
        else:
            columns += "".join("=" if p == q else "X" for p, q in zip(query[i:next_i], target[j:next_j]))
    ranges = [corners[0][0], corners[-1][0], corners[0][1], corners[-1][1]]
    return {**dict(zip(ENDS, ranges)), "cigar": cigar_of(columns)}


def biopython_answer(query, target, options):
    free = options["freeEnds"] if "freeEnds" in options else FREE_BY_MODE[options["mode"]]
    alignments = biopython_aligner(options, free).align(target, query)
    # Rounding removes the error of Biopython's floating-point sums; adding zero turns -0 into 0.
    answer = {"value": round(alignments.score if "scoring" in options else -alignments.score, 3) + 0}
    best = list(itertools.islice(alignments, 2))
    if len(best) == 1:
        answer["onlyAlignment"] = described(best[0], query, target, free)
    return answer


def emboss_answer(query, target, options):
    scoring = options["scoring"]
    # EMBOSS's opening penalty pays for the first symbol too.
    first, further = scoring["gapOpen"] + scoring["gap"], scoring["gap"]
    program = {
        "local": ["water"],
        "overlap": ["needle"],
        "global": ["needle", "-endweight", "-endopen", first, "-endextend", further],
    }[options["mode"]]
    kind = "nucleotide" if scoring["matrix"] == "NUC44" else "protein"
    command = [*program, f"asis:{query}", f"asis:{target}", f"-s{kind}1", f"-s{kind}2", "-auto", "-stdout"]
    command += ["-gapopen", first, "-gapextend", further, "-datafile", matrix_file(scoring["matrix"])]
    value = float(re.search(r"^# Score: (\S+)", output_of(command), re.M)[1])
    # EMBOSS can fall short where the best alignment is one column. Such a case stays, with both tools' answers.
    second_opinion = biopython_answer(query, target, options)["value"]
    return {"value": value} if value == second_opinion else {"value": second_opinion, "overruled": value}


def ties_answer(query, target, options):
    free = options["freeEnds"] if "freeEnds" in options else FREE_BY_MODE[options["mode"]]
    aligner = biopython_aligner(options, free)
    alignments = []
    for alignment in aligner.align(target, query):
        alignments.append(described(alignment, query, target, free))
        if aligner.substitution_matrix is not None:
            columns = [(p, q) for p, q in zip(alignment[0], alignment[1]) if "-" not in (p, q)]
            alignments[-1]["positives"] = sum(bool(aligner.substitution_matrix[pair] > 0) for pair in columns)
    return {"alignments": alignments}


def matcher_answer(query, target, options):
    scoring = options["scoring"]
    kind = "nucleotide" if scoring["matrix"] == "NUC44" else "protein"
    command = ["matcher", f"asis:{query}", f"asis:{target}", f"-s{kind}1", f"-s{kind}2", "-auto", "-stdout"]
    command += ["-gapopen", scoring["gapOpen"] + scoring["gap"], "-gapextend", scoring["gap"], "-aformat", "pair"]
    command += ["-datafile", matrix_file(scoring["matrix"]), "-alternatives", options["limit"], "-awidth", 9999]
    hits = []
    for report in output_of(command).split("# Aligned_sequences")[1:]:
        field = lambda name: int(re.search(rf"^# {name}: +(\d+)", report, re.M)[1])
        (query_start, top, query_end), (target_start, bottom, target_end) = re.findall(r"^asis +(\d+) (\S+) +(\d+)", report, re.M)
        ranges = [int(query_start) - 1, int(query_end), int(target_start) - 1, int(target_end)]
        columns = ["D" if p == "-" else "I" if q == "-" else "=" if p == q else "X" for p, q in zip(top, bottom)]
        hits.append({"score": field("Score"), **dict(zip(ENDS, ranges)), "cigar": cigar_of(columns), "positives": field("Similarity")})
    return {"hits": hits}


def output_of(command):
    return subprocess.run([str(word) for word in command], check=True, capture_output=True, text=True).stdout


def record(name, version, cases, answer):
    rows = [{"query": q, "target": t, "options": options, **answer(q, t, options)} for q, t, options in cases]
    # JSON has no Infinity, but a number that is too large reads as one.
    lines = ",\n".join(json.dumps(row, separators=(",", ":")).replace("Infinity", "1e999") for row in rows)
    head = f'"recordedBy":"scripts/record-oracles.py","version":"{version}"'
    (ROOT / f"test/fixtures/{name}.json").write_text(f'{{{head},"cases":[\n{lines}\n]}}\n')
    print(f"{name} {version}: {len(rows)} cases")


if __name__ == "__main__":
    record("biopython", Bio.__version__, biopython_cases(), biopython_answer)
    emboss_version = output_of(["embossversion", "-auto"]).strip()
    record("emboss", emboss_version, emboss_cases(), emboss_answer)
    record("biopython-ties", Bio.__version__, tie_cases(), ties_answer)
    record("matcher", emboss_version, repeat_cases(), matcher_answer)
