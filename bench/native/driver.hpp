// What the native contenders share. Each defines `prepare`, and this file times it as javascript.ts times ours.
//
//   DRIVER SAMPLE_MS ONCE_MS CAP_MS QUERY_COUNT cross|paired JOB...  < one sequence a line, queries first
//
// One call compares each query with every target, or with the one at its own place, and adds up the values. The outcome
// is printed as JSON; at the cap, SIGALRM ends the process.
#include <sys/time.h>

#include <algorithm>
#include <chrono>
#include <fstream>
#include <functional>
#include <iostream>
#include <string>
#include <vector>
#ifdef __GLIBC__
#include <malloc.h>
#endif

using Strings = std::vector<std::string>;
using Compare = std::function<long(const std::string& query, const Strings& targets)>;

// Untimed: builds what the library would keep between calls.
Compare prepare(const Strings& job, const Strings& targets);

// The high-water mark of resident memory, or -1 off Linux.
static long peakBytes() {
  std::ifstream status("/proc/self/status");
  for (std::string line; std::getline(status, line);) {
    if (line.rfind("VmHWM:", 0) == 0) return 1024 * std::stol(line.substr(6));
  }
  return -1;
}

static void resetPeak() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
  std::ofstream("/proc/self/clear_refs") << 5;
}

static void alarmAfter(long ms) {
  itimerval timer{};
  timer.it_value.tv_sec = ms / 1000;
  timer.it_value.tv_usec = ms % 1000 * 1000;
  setitimer(ITIMER_REAL, &timer, nullptr);
}

int main(int count, char** arguments) {
  const double sampleMs = std::stod(arguments[1]), onceMs = std::stod(arguments[2]);
  const size_t queryCount = std::stoul(arguments[4]);
  const bool paired = std::string(arguments[5]) == "paired";

  std::ios::sync_with_stdio(false);
  Strings queries, targets;
  for (std::string line; std::getline(std::cin, line);) {
    (queries.size() < queryCount ? queries : targets).push_back(std::move(line));
  }

  const Compare compare = prepare(Strings(arguments + 6, arguments + count), targets);
  std::vector<Strings> partners;
  for (size_t at = 0; paired && at < queryCount; at++) partners.push_back({targets[at]});

  long answer = 0;
  const auto timeCall = [&] {
    const auto start = std::chrono::steady_clock::now();
    answer = 0;
    for (size_t at = 0; at < queryCount; at++) answer += compare(queries[at], paired ? partners[at] : targets);
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
  };

  resetPeak();
  const long before = peakBytes();
  alarmAfter(std::stol(arguments[3]));
  const double firstMs = timeCall();
  alarmAfter(0);
  const long added = std::max(peakBytes() - before, 0L);

  std::vector<double> samples;
  if (firstMs > onceMs) samples.push_back(firstMs);
  for (double spent = 0; firstMs <= onceMs && (spent < sampleMs || samples.size() < 3); spent += samples.back()) {
    samples.push_back(timeCall());
  }
  std::sort(samples.begin(), samples.end());

  std::cout << R"({"status":"measured","answer":)" << answer << R"(,"ms":)" << samples[samples.size() / 2]
            << R"(,"firstMs":)" << firstMs << R"(,"samples":)" << samples.size();
  if (before >= 0) std::cout << R"(,"bytes":)" << added;
  std::cout << "}\n";
}
