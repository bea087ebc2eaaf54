package backend

// rclgo does not tell a name after remaps, which arguments rcl did not know, or whether a server is there, and it has
// no sure way to end a wait. These functions go to rcl, through handles that rclgo keeps private. The conformance suite
// fails if a commit moves them.

/*
#cgo LDFLAGS: -lrcl -lrcutils
#include <stdlib.h>
#include <rcl/error_handling.h>
#include <rcl/graph.h>
#include <rcl/rcl.h>
*/
import "C"

import (
	"reflect"
	"runtime"
	"unsafe"

	"github.com/tiiuae/rclgo/pkg/rclgo"
)

func private(owner any, field string) reflect.Value {
	return reflect.ValueOf(owner).Elem().FieldByName(field)
}

func handleOf(node *rclgo.Node) *C.rcl_node_t {
	return (*C.rcl_node_t)(private(node, "rcl_node_t").UnsafePointer())
}

func serverIsAvailable(node *rclgo.Node, client *rclgo.Client) bool {
	var available C.bool
	handle := (*C.rcl_client_t)(private(client, "rclClient").UnsafePointer())
	return C.rcl_service_server_is_available(handleOf(node), handle, &available) == C.RCL_RET_OK && bool(available)
}

// interrupt makes the Run of a wait set return.
func interrupt(set *rclgo.WaitSet) {
	guard := private(set, "cancelWait").Elem().FieldByName("rclGuardCondition").UnsafePointer()
	if C.rcl_trigger_guard_condition((*C.rcl_guard_condition_t)(guard)) != C.RCL_RET_OK {
		forgetError()
	}
}

func resolve(node *rclgo.Node, name string, isService C.bool) (string, bool) {
	given := C.CString(name)
	defer C.free(unsafe.Pointer(given))
	resolved := new(*C.char)
	result := C.rcl_node_resolve_name(handleOf(node), given, C.rcutils_get_default_allocator(), isService, false, resolved)
	if result != C.RCL_RET_OK {
		forgetError()
		return "", false
	}
	defer C.free(unsafe.Pointer(*resolved))
	return C.GoString(*resolved), true
}

func unknownArgument(args *rclgo.Args) (string, bool) {
	defer runtime.KeepAlive(args)
	// A copy, because cgo refuses a pointer into a struct that holds Go pointers.
	parsed := new(*(*C.rcl_arguments_t)(private(args, "parsed").Addr().UnsafePointer()))
	indices := new(*C.int)
	result := C.rcl_arguments_get_unparsed_ros(parsed, C.rcutils_get_default_allocator(), indices)
	if result != C.RCL_RET_OK || *indices == nil {
		return "", false
	}
	defer C.free(unsafe.Pointer(*indices))
	return C.GoString((*C.char)(private(args, "unparsed").Index(int(**indices)).UnsafePointer())), true
}

// forgetError clears the error that rclgo leaves set, or rcl would complain aloud at the next one.
func forgetError() { C.rcutils_reset_error() }
