package node

import "syscall"

// yield lets a thread that was just woken on this core run first.
func yield() { _, _, _ = syscall.RawSyscall(syscall.SYS_SCHED_YIELD, 0, 0, 0) }
