// Loads an SDF file with sdformat, which checks its values, names, joints and frames. Prints each fault.

#include <iostream>
#include <sdf/Root.hh>

// sdformat itself passes over an element that the format lacks. Only a plugin may hold such elements.
void PrintUnknown(const sdf::ElementPtr& parent) {
  for (auto child = parent->GetFirstElement(); child; child = child->GetNextElement()) {
    const std::string name = child->GetName();
    if (!parent->HasElementDescription(name)) std::cerr << parent->GetName() << " has no element " << name << '\n';
    if (name != "plugin") PrintUnknown(child);
  }
}

int main(int, char** argv) {
  sdf::Root root;
  const sdf::Errors errors = root.Load(argv[1]);
  for (const auto& error : errors) std::cerr << error << '\n';
  if (!errors.empty()) return 1;
  PrintUnknown(root.Element());
}
