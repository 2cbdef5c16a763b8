// JOB: value|path|long-path edit|lcs|affine [MISMATCH GAP_OPEN GAP [LONG_GAP_OPEN LONG_GAP]]
// Two-piece gaps do not go with long-path.
#include <bindings/cpp/WFAligner.hpp>
#include <memory>

#include "driver.hpp"

using wfa::WFAligner;

static std::shared_ptr<WFAligner> alignerFor(const Strings& job) {
  const auto scope = job[0] == "value" ? WFAligner::Score : WFAligner::Alignment;
  // Long paths use the bidirectional method: the other modes keep every wavefront, which is gigabytes for distant pairs.
  const auto memory = job[0] == "long-path" ? WFAligner::MemoryUltralow : WFAligner::MemoryHigh;
  if (job[1] == "edit") return std::make_shared<wfa::WFAlignerEdit>(scope, memory);
  if (job[1] == "lcs") return std::make_shared<wfa::WFAlignerIndel>(scope, memory);
  const auto price = [&](int at) { return std::stoi(job[2 + at]); };
  if (job.size() == 5) return std::make_shared<wfa::WFAlignerGapAffine>(price(0), price(1), price(2), scope, memory);
  return std::make_shared<wfa::WFAlignerGapAffine2Pieces>(price(0), price(1), price(2), price(3), price(4), scope, memory);
}

// The bidirectional method does not always report its cost, so a path is priced from its operations.
static long costOfPath(WFAligner& aligner, long mismatch, long gapOpen, long gap) {
  char* operations;
  int length;
  aligner.getAlignmentCigar(&operations, &length);
  long cost = 0;
  for (int at = 0; at < length; at++) {
    if (operations[at] == 'X') cost += mismatch;
    else if (operations[at] != 'M') cost += gap + (at == 0 || operations[at - 1] != operations[at] ? gapOpen : 0);
  }
  return cost;
}

Compare prepare(const Strings& job, const Strings&) {
  const auto aligner = alignerFor(job);
  // The default prunes wavefronts, and may miss the optimum.
  aligner->setHeuristicNone();
  const bool bidirectional = job[0] == "long-path", lcs = job[1] == "lcs", affine = job[1] == "affine";
  const long mismatch = affine ? std::stol(job[2]) : 1;
  const long gapOpen = affine ? std::stol(job[3]) : 0, gap = affine ? std::stol(job[4]) : 1;
  return [=](const std::string& query, const Strings& targets) {
    long total = 0;
    for (const auto& target : targets) {
      aligner->alignEnd2End(query.data(), query.size(), target.data(), target.size());
      const long cost = bidirectional ? costOfPath(*aligner, mismatch, gapOpen, gap) : std::abs(aligner->getAlignmentScore());
      total += lcs ? (query.size() + target.size() - cost) / 2 : cost;
    }
    return total;
  };
}
