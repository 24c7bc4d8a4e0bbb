# Compiles dfrht_n8_w16 on virtual pins, as a project in build/quartus:
#
#     quartus_sh -t scripts/dfrht_n8_w16_quartus.tcl [FAMILY DEVICE]
#
# It fails if timing is not met.
#
# Written from Intel's documentation. The authors of hdl-gen have not run it in Quartus.

load_package flow

set top {dfrht_n8_w16}
set family "Cyclone V"
set device 5CSEMA5F31C6
if {[llength $quartus(args)] == 2} {
    lassign $quartus(args) family device
} elseif {[llength $quartus(args)] != 0} {
    error "give a family and a device, or neither"
}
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
set virtual_pins {
    rst
    in_valid
    in_re[*]
    out_valid
    out_last
    out_re[*]
    out_im[*]
}

cd [file dirname [file dirname [file normalize [info script]]]]
file mkdir build/quartus
cd build/quartus

project_new -overwrite $top
set_global_assignment -name FAMILY $family
set_global_assignment -name DEVICE $device
set_global_assignment -name TOP_LEVEL_ENTITY $top
set_global_assignment -name SDC_FILE ../../constraints/$top.sdc
foreach source $sources {
    set_global_assignment -name VERILOG_FILE ../../$source
}
foreach pin $virtual_pins {
    set_instance_assignment -name VIRTUAL_PIN ON -to $pin
}
execute_flow -compile
project_close

# The summary has a line like "Slack : -0.156" for each check in each corner.
set summary [open $top.sta.summary]
set slacks [regexp -all -inline {Slack\s*:\s*(-?[0-9.]+)} [read $summary]]
close $summary
foreach {line slack} $slacks {
    if {$slack < 0} {
        error "a slack is $slack ns; see build/quartus/$top.sta.rpt"
    }
}
