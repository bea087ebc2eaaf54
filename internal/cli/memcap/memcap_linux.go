package memcap

import (
	"os"
	"runtime/debug"
	"syscall"
)

const (
	// reserved is the address space that the heap cannot have: Go's tables, the program, and one part-used arena.
	reserved = 850 << 20
	// roomy is a cap so high that none of this matters.
	roomy       = 16 << 30
	threadStack = 1 << 20
	arenas      = "MALLOC_ARENA_MAX"
)

// This runs before the other packages' variables are built, since they may already need more heap than is left.
func init() {
	var space syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &space) != nil || space.Cur > roomy {
		return
	}
	if _, set := os.LookupEnv(arenas); !set {
		restart()
	}
	if os.Getenv("GOMEMLIMIT") == "" && space.Cur > reserved {
		debug.SetMemoryLimit(int64(space.Cur - reserved))
	}
}

// restart runs the program anew with one C heap and small C stacks, which can be chosen only before it starts.
// If that fails, the program goes on as it is.
func restart() {
	self, err := os.Executable()
	if err != nil {
		return
	}
	var stack syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_STACK, &stack) == nil {
		stack.Cur = min(stack.Cur, threadStack)
		_ = syscall.Setrlimit(syscall.RLIMIT_STACK, &stack)
	}
	_ = syscall.Exec(self, os.Args, append(os.Environ(), arenas+"=1"))
}
