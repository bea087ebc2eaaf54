// Times fuzzylite on the FLL model named by the argument, over rows of inputs from standard input.
// It prints the nanoseconds for one inference and the sum of the outputs.
#include <fl/Headers.h>

#include <chrono>
#include <cstdio>
#include <iostream>
#include <memory>
#include <vector>

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  std::unique_ptr<fl::Engine> engine(fl::FllImporter().fromFile(argv[1]));
  std::vector<double> values;
  for (double x; std::cin >> x;) values.push_back(x);
  const auto &inputs = engine->inputVariables();
  const size_t rows = values.size() / inputs.size();

  double sum = 0;
  const auto start = std::chrono::steady_clock::now();
  for (size_t row = 0; row < rows; row++) {
    for (size_t i = 0; i < inputs.size(); i++) inputs[i]->setValue(values[row * inputs.size() + i]);
    engine->process();
    sum += engine->getOutputVariable(0)->getValue();
  }
  const std::chrono::duration<double, std::nano> took = std::chrono::steady_clock::now() - start;
  std::printf("%f %.12f\n", took.count() / rows, sum);
}
