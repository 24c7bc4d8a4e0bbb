# Synthesises, places and routes dfrht_n8_w16 out of context, with reports in build/vivado:
#
#     vivado -mode batch -source scripts/dfrht_n8_w16_vivado.tcl [-tclargs PART [CLOCK_BUFFER]]
#
# It fails if timing is not met. Out of context Vivado estimates the clock's skew only if HD.CLK_SRC
# names the site of the buffer that will drive it: give that as CLOCK_BUFFER, such as BUFGCTRL_X0Y0.
#
# Written from AMD's documentation. The authors of hdl-gen have not run it in Vivado.

set top {dfrht_n8_w16}
set part [expr {$argc > 0 ? [lindex $argv 0] : "xc7a100tcsg324-1"}]
set clock_buffer [lindex $argv 1]
set sources {
    rtl/dfrht_n8_w16_vt_a1.v
    rtl/dfrht_n8_w16_vt_a2.v
    rtl/dfrht_n8_w16_vt_a3.v
    rtl/dfrht_n8_w16_vt_b1.v
    rtl/dfrht_n8_w16_vt_b3.v
    rtl/dfrht_n8_w16_vt_cbar.v
    rtl/dfrht_n8_w16_lambda.v
    rtl/dfrht_n8_w16_v_a1.v
    rtl/dfrht_n8_w16_v_a2.v
    rtl/dfrht_n8_w16_v_a3.v
    rtl/dfrht_n8_w16_v_b1.v
    rtl/dfrht_n8_w16_v_b3.v
    rtl/dfrht_n8_w16_v_c.v
    rtl/dfrht_n8_w16.v
}

cd [file dirname [file dirname [file normalize [info script]]]]
file mkdir build/vivado

read_verilog $sources
read_xdc -mode out_of_context constraints/$top.xdc
synth_design -top $top -part $part -mode out_of_context
write_checkpoint -force build/vivado/${top}_synth.dcp

if {$clock_buffer ne ""} {
    set_property HD.CLK_SRC $clock_buffer [get_ports clk]
}
opt_design
place_design
route_design
write_checkpoint -force build/vivado/${top}_routed.dcp
report_utilization -file build/vivado/${top}_utilization.rpt
report_timing_summary -file build/vivado/${top}_timing.rpt

foreach check {setup hold} {
    set slack [get_property SLACK [get_timing_paths -$check]]
    if {$slack ne "" && $slack < 0} {
        error "the worst $check slack is $slack ns; see build/vivado/${top}_timing.rpt"
    }
}
