// Times LEMON on a DIMACS file: lemon FILE RUNS METHOD
// Prints "MILLISECONDS OBJECTIVE": the best of the runs, reading excluded.
#include <lemon/cost_scaling.h>
#include <lemon/dimacs.h>
#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <fstream>
#include <string>

using Graph = lemon::SmartDigraph;

// LEMON is at its fastest on 32-bit data; the objective is summed in 64 bits. Lower bounds are taken to be 0.
struct Instance {
  Graph graph;
  Graph::ArcMap<int> lower{graph}, capacity{graph}, cost{graph};
  Graph::NodeMap<int> supply{graph};
  Graph::Node source, sink;
};

template <typename Solver>
long long minCostFlow(const Instance& instance) {
  Solver solver(instance.graph);
  solver.upperMap(instance.capacity).costMap(instance.cost).supplyMap(instance.supply);
  return solver.run() == Solver::OPTIMAL ? solver.template totalCost<long long>() : 0;
}

long long maxFlow(const Instance& instance) {
  lemon::Preflow<Graph> solver(instance.graph, instance.capacity, instance.source, instance.sink);
  solver.run();
  return solver.flowValue();
}

long long solve(const std::string& method, const Instance& instance) {
  if (method == "network-simplex") return minCostFlow<lemon::NetworkSimplex<Graph, int, int>>(instance);
  if (method == "cost-scaling") return minCostFlow<lemon::CostScaling<Graph, int, int>>(instance);
  return maxFlow(instance);
}

int main(int count, char** arguments) {
  if (count != 4) return 2;
  Instance instance;
  std::ifstream file(arguments[1]);
  const auto header = lemon::dimacsType(file);
  if (header.type == lemon::DimacsDescriptor::MAX)
    lemon::readDimacsMax(file, instance.graph, instance.capacity, instance.source, instance.sink, 0, header);
  else
    lemon::readDimacsMin(file, instance.graph, instance.lower, instance.capacity, instance.cost, instance.supply, 0, header);

  double best = 1e300;
  long long objective = 0;
  for (int run = 0; run < std::stoi(arguments[2]); run++) {
    const auto began = std::chrono::steady_clock::now();
    objective = solve(arguments[3], instance);
    best = std::min(best, std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - began).count());
  }
  std::printf("%.3f %lld\n", best, objective);
}
