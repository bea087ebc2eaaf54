// Loads an SDF file with sdformat, which checks its elements, names, joints and frames. Prints each fault.

#include <iostream>
#include <sdf/Root.hh>

int main(int, char** argv) {
  sdf::Root root;
  const sdf::Errors errors = root.Load(argv[1]);
  for (const auto& error : errors) std::cerr << error << '\n';
  return errors.empty() ? 0 : 1;
}
