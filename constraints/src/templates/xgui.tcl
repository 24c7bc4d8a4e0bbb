# Vivado's dialog for the component. It asks only for a name, since hdl-gen has fixed every option.
proc init_gui {instance} {
    ipgui::add_param $instance -name Component_Name
}
