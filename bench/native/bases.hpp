// DNA as the small codes that SSW and ksw2 take. gapwise starts from text too, so converting is part of their time.
#include <cstdint>
#include <string>
#include <vector>

constexpr int BASES = 5;

// Bits 1 and 2 tell A, C, G and T apart.
static std::vector<uint8_t> codesOf(const std::string& letters) {
  std::vector<uint8_t> codes(letters.begin(), letters.end());
  for (auto& code : codes) code = (code & 6) >> 1;
  return codes;
}

static std::vector<int8_t> scoresOf(int match, int mismatch) {
  std::vector<int8_t> scores(BASES * BASES);
  for (int at = 0; at < BASES * BASES; at++) scores[at] = at / BASES == at % BASES ? match : -mismatch;
  return scores;
}
