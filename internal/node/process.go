package node

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"syscall"
)

// catchSignals returns a context that ends when the node must stop, with the reason as its cause, and a channel that
// asks for reloads. The signals stay caught to the end: a launch file sends a second one while the node is closing.
//
// SIGHUP has three senders. A person means a reload. The kernel sends it when the terminal closes, and when the
// launcher ends, and a node that went on then would answer beside the next one.
func catchSignals() (context.Context, <-chan struct{}) {
	underNohup := signal.Ignored(syscall.SIGHUP)
	inTerminal := !underNohup && hasTerminal()
	stops, hangups, reloads := make(chan os.Signal, 1), make(chan os.Signal, 1), make(chan struct{}, 1)
	signal.Notify(stops, os.Interrupt, syscall.SIGTERM)
	signal.Notify(hangups, syscall.SIGHUP)
	signal.Ignore(syscall.SIGPIPE) // A log whose reader has gone is no reason to end in the middle of an answer.
	launcher := followLauncher()

	ctx, stop := context.WithCancelCause(context.Background())
	check := func() {
		switch {
		case launcher != 0 && os.Getppid() != launcher:
			stop(errors.New("the program that started it has ended"))
		case inTerminal && !hasTerminal():
			stop(errors.New("its terminal was closed"))
		}
	}
	check()
	go func() {
		defer close(reloads)
		for ctx.Err() == nil {
			select {
			case received := <-stops:
				stop(errors.New("it got the signal " + received.String()))
			case <-hangups:
				check()
				if ctx.Err() == nil && len(reloads) == 0 {
					reloads <- struct{}{}
				}
			}
		}
	}()
	return ctx, reloads
}

// heapGrowth is by how many percent the heap grows between two collections. What lives in it is small and seldom
// changes, so collecting is cheap, and Go's default would keep more garbage than data for as long as the robot runs.
const heapGrowth = 30

// keepHeapSmall leaves the choice to a user who has set GOGC.
func keepHeapSmall() {
	runtime.MemProfileRate = 0 // Nothing reads that profile, whose table grows to over a megabyte.
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(heapGrowth)
	}
}

func hasTerminal() bool {
	terminal, err := os.Open("/dev/tty")
	return err == nil && terminal.Close() == nil
}
