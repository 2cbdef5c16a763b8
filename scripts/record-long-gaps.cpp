// Records what WFA2 and ksw2 answer for seeded pairs under two-piece gaps, for test/engine/long-gaps.test.ts.
// A case is written in gapwise's options and translated for the other tool. No code of gapwise runs here.
// docs/conventions.md has the commands that build and run it.
#include <cstdio>
#include <random>
#include <string>
#include <vector>

#include "bindings/cpp/WFAligner.hpp"
extern "C" {
#include <ksw2.h>
}

struct Model {
  int match, mismatch, gapOpen, gap, longOpen, longGap;
};

// The second is minimap2's default. In the last two, the long gap's price wins from a few symbols on.
static const Model MODELS[] = {{1, 4, 6, 2, 24, 1},  {2, 4, 4, 2, 24, 1}, {2, 8, 12, 2, 24, 1},
                               {1, 9, 16, 2, 41, 1}, {3, 5, 2, 5, 7, 1},  {1, 3, 1, 3, 6, 2}};
static const int LENGTHS[] = {12, 40, 130, 300, 700, 1500};
static const std::string BASES = "ACGT";

static std::mt19937 rng(1);

static std::string randomText(size_t length) {
  std::string text;
  while (text.size() < length) text += BASES[rng() % 4];
  return text;
}

// An edit at one symbol in `period`. A third of the gaps are long enough for the second price.
static std::string mutated(const std::string& text, unsigned period) {
  std::string copy;
  for (size_t at = 0; at < text.size(); at++) {
    const unsigned edit = rng() % (3 * period), longest = rng() % 3 ? 3 : 70, length = 1 + rng() % longest;
    if (edit == 0) copy += randomText(1);
    else if (edit == 1) copy += randomText(length) + text[at];
    else if (edit == 2) at += length - 1;
    else copy += text[at];
  }
  return copy + randomText(1);
}

static int wfa2(std::string query, std::string target, const Model& m, bool freeStart, bool freeEnd) {
  wfa::WFAlignerGapAffine2Pieces aligner(m.mismatch, m.gapOpen, m.gap, m.longOpen, m.longGap, wfa::WFAligner::Alignment);
  aligner.setHeuristicNone();
  if (freeEnd) aligner.alignEndsFree(query, 0, 0, target, freeStart ? target.size() : 0, target.size());
  else aligner.alignEnd2End(query, target);
  return -aligner.getAlignmentScore();
}

// With no band and no Z-drop, it is exact.
static ksw_extz_t ksw2(const std::string& query, const std::string& target, const Model& m) {
  std::vector<int8_t> scores(25, -m.mismatch);
  for (int base = 0; base < 4; base++) scores[6 * base] = m.match;
  std::vector<uint8_t> q, t;
  for (const char base : query) q.push_back(BASES.find(base));
  for (const char base : target) t.push_back(BASES.find(base));
  ksw_extz_t result = {};
  ksw_extd2_sse(nullptr, q.size(), q.data(), t.size(), t.data(), 5, scores.data(), m.gapOpen, m.gap, m.longOpen,
                m.longGap, -1, -1, 0, KSW_EZ_SCORE_ONLY, &result);
  return result;
}

int main() {
  const char* separator = "";
  std::printf(R"({"recordedBy":"scripts/record-long-gaps.cpp","cases":[)");
  for (const int length : LENGTHS) {
    for (const Model& m : MODELS) {
      const std::string query = randomText(length), target = mutated(query, 8 << rng() % 4);
      const ksw_extz_t scores = ksw2(query, target, m);
      std::printf("%s\n", separator);
      std::printf(R"({"query":"%s","target":"%s","match":%d,)", query.c_str(), target.c_str(), m.match);
      std::printf(R"("costs":{"mismatch":%d,"gapOpen":%d,"gap":%d,"longGap":{"gapOpen":%d,"gap":%d}},)", m.mismatch,
                  m.gapOpen, m.gap, m.longOpen, m.longGap);
      std::printf(R"("wfa2":{"global":%d,"prefix":%d,"infix":%d},)", wfa2(query, target, m, false, false),
                  wfa2(query, target, m, false, true), wfa2(query, target, m, true, true));
      std::printf(R"("ksw2":{"global":%d,"prefix":%d,"extend":%d}})", scores.score, scores.mqe, scores.max);
      separator = ",";
    }
  }
  std::printf("\n]}\n");
}
