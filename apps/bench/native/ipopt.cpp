// Maximises offset + c·x + Σ w·x·y over linear constraints with Ipopt, with exact first and second derivatives.
//   ipopt RUNS < problem      prints the best time in milliseconds, the objective and the iterations
// The problem is numbers only: the counts and the offset, then the variables, rows, entries and products.
#include <IpIpoptApplication.hpp>
#include <IpSolveStatistics.hpp>
#include <IpTNLP.hpp>
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <iostream>
#include <vector>

using namespace Ipopt;

struct Variable { double lower, upper, cost, start; };
struct Row { double lower, upper; };
struct Entry { Index row, column; double value; };

struct Bilinear : TNLP {
  double offset = 0, objective = 0;
  std::vector<Variable> variables;
  std::vector<Row> rows;
  std::vector<Entry> entries, products;

  explicit Bilinear(std::istream& in) {
    size_t n, m, nonZeros, count;
    in >> n >> m >> nonZeros >> count >> offset;
    variables.resize(n), rows.resize(m), entries.resize(nonZeros), products.resize(count);
    for (auto& v : variables) in >> v.lower >> v.upper >> v.cost >> v.start;
    for (auto& r : rows) in >> r.lower >> r.upper;
    for (auto& e : entries) in >> e.row >> e.column >> e.value;
    for (auto& p : products) in >> p.row >> p.column >> p.value;
  }

  bool get_nlp_info(Index& n, Index& m, Index& jacobian, Index& hessian, IndexStyleEnum& style) override {
    n = variables.size(), m = rows.size(), jacobian = entries.size(), hessian = products.size(), style = C_STYLE;
    return true;
  }

  bool get_bounds_info(Index n, Number* lower, Number* upper, Index m, Number* rowLower, Number* rowUpper) override {
    for (Index j = 0; j < n; j++) lower[j] = variables[j].lower, upper[j] = variables[j].upper;
    for (Index i = 0; i < m; i++) rowLower[i] = rows[i].lower, rowUpper[i] = rows[i].upper;
    return true;
  }

  bool get_starting_point(Index n, bool, Number* x, bool, Number*, Number*, Index, bool, Number*) override {
    for (Index j = 0; j < n; j++) x[j] = variables[j].start;
    return true;
  }

  bool eval_f(Index n, const Number* x, bool, Number& value) override {
    value = -offset;
    for (Index j = 0; j < n; j++) value -= variables[j].cost * x[j];
    for (auto& p : products) value -= p.value * x[p.row] * x[p.column];
    return true;
  }

  bool eval_grad_f(Index n, const Number* x, bool, Number* gradient) override {
    for (Index j = 0; j < n; j++) gradient[j] = -variables[j].cost;
    for (auto& p : products) gradient[p.row] -= p.value * x[p.column], gradient[p.column] -= p.value * x[p.row];
    return true;
  }

  bool eval_g(Index, const Number* x, bool, Index m, Number* activity) override {
    std::fill(activity, activity + m, 0.0);
    for (auto& e : entries) activity[e.row] += e.value * x[e.column];
    return true;
  }

  bool eval_jac_g(Index, const Number*, bool, Index, Index, Index* row, Index* column, Number* value) override {
    return give(entries, 1, row, column, value);
  }

  bool eval_h(Index, const Number*, bool, Number factor, Index, const Number*, bool, Index, Index* row, Index* column,
              Number* value) override {
    return give(products, -factor, row, column, value);
  }

  void finalize_solution(SolverReturn, Index, const Number*, const Number*, const Number*, Index, const Number*,
                         const Number*, Number value, const IpoptData*, IpoptCalculatedQuantities*) override {
    objective = -value;
  }

  // Ipopt asks first for the places, then for the values.
  static bool give(const std::vector<Entry>& list, Number factor, Index* row, Index* column, Number* value) {
    for (size_t k = 0; k < list.size(); k++) {
      if (value) value[k] = factor * list[k].value;
      else row[k] = list[k].row, column[k] = list[k].column;
    }
    return true;
  }
};

int main(int, char** arguments) {
  SmartPtr<Bilinear> problem = new Bilinear(std::cin);
  double best = 1e300;
  int iterations = 0;
  for (int run = std::stoi(arguments[1]); run > 0; run--) {
    SmartPtr<IpoptApplication> ipopt = IpoptApplicationFactory();
    ipopt->Options()->SetIntegerValue("print_level", 0);
    for (auto option : {"sb", "jac_c_constant", "jac_d_constant", "hessian_constant"})
      ipopt->Options()->SetStringValue(option, "yes");
    ipopt->Initialize();
    auto began = std::chrono::steady_clock::now();
    auto status = ipopt->OptimizeTNLP(GetRawPtr(problem));
    best = std::min(best, std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - began).count());
    if (status != Solve_Succeeded && status != Solved_To_Acceptable_Level) return 1;
    iterations = ipopt->Statistics()->IterationCount();
  }
  std::printf("%.3f %.6f %d\n", best, problem->objective, iterations);
}
