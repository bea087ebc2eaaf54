// Package version says which release this build is.
package version

// Version is the release. A build may set it: go build -ldflags "-X fuzzysleec/internal/version.Version=1.2.3".
var Version = "0.1.0"
