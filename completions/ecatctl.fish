# Print an optspec for argparse to handle cmd's options that are independent of any subcommand.
function __fish_ecatctl_global_optspecs
    string join \n i/iface= redundant= sim= c/config= p/position= a/alias= cycle= cpu= priority= socket= json pcap= y/yes v/verbose esi= h/help V/version
end

function __fish_ecatctl_needs_command
    # Figure out if the current invocation already has a command.
    set -l cmd (commandline -opc)
    set -e cmd[1]
    argparse -s (__fish_ecatctl_global_optspecs) -- $cmd 2>/dev/null
    or return
    if set -q argv[1]
        # Also print the command, so this can be used to figure out what it is.
        echo $argv[1]
        return 1
    end
    return 0
end

function __fish_ecatctl_using_subcommand
    set -l cmd (__fish_ecatctl_needs_command)
    test -z "$cmd"
    and return 1
    contains -- $cmd[1] $argv
end

complete -c ecatctl -n "__fish_ecatctl_needs_command" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_needs_command" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_needs_command" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_needs_command" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_needs_command" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_needs_command" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_needs_command" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_needs_command" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_needs_command" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_needs_command" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_needs_command" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_needs_command" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_needs_command" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -s V -l version -d 'Print version'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "ifaces" -d 'List the Ethernet interfaces that a ring could be on, without sending anything'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "scan" -d 'List the devices on the ring, changing nothing'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "state" -d 'Show or change the devices\' EtherCAT states'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "init" -d 'Write a commented machine file from the ring as it is'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "import" -d 'Make a machine file from an ENI, a TwinCAT start-up list, or a LinuxCNC or ROS 2 file'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "export" -d 'Write the ring\'s configuration for another master'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "snapshot" -d 'Save what the ring is in one file, which --sim then runs as its twin'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "doctor" -d 'Check the host and the ring, changing nothing, and say what to do about each finding'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "diag" -d 'Show the messages that devices have logged (object 0x10F3), in the words of their ESI files'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "esi" -d 'List, show, check and export ESI files'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "sii" -d 'Read, decode, build and program EEPROM images'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "capture" -d 'Read recordings of EtherCAT traffic'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "sdo" -d 'Read and write a device\'s CoE objects'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "soe" -d 'Read and write the IDNs of an SoE drive'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "eoe" -d 'Ethernet over EtherCAT. `serve --eoe` carries the frames'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "pdo" -d 'List, read, watch and write process data'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "param" -d 'Back up a device\'s settings, compare them with a file, or load them from one'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "reg" -d 'Read and write the slave controller\'s registers and memory'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "dc" -d 'Look at the distributed clocks'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "latency" -d 'Time the cycle on this host and ring, and name the shortest one that they can hold'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "foe" -d 'Read and write files on a device (FoE)'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "firmware" -d 'Update a device\'s firmware'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "monitor" -d 'Watch the ring, its axes, process data and errors on one screen'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "ui" -d 'Show the ring in a browser: its cables, devices and axes, a scope, and tests'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "axis" -d 'Move the axes of CiA 402 drives, and see how they are'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "encoder" -d 'Read and test encoders'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "io" -d 'Read and set digital and analogue channels'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "record" -d 'Record signals in every cycle, as CSV'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "plot" -d 'Turn a recording into one HTML page, with zoom and cursors'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "test" -d 'Run scripted tests, and compare their results'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "produce" -d 'Program, set up, test and record panels of boards, one after another'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "mfc" -d 'Configure and use the I/O of a TMC8462 board'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "serve" -d 'Hold the ring in OP until Ctrl-C. Other commands then go through this one'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "sim" -d 'Run the virtual bench for other programs, and cause faults on it'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "completions" -d 'Print the completion script for a shell'
complete -c ecatctl -n "__fish_ecatctl_needs_command" -f -a "man" -d 'Write a man page for each command'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ifaces" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ifaces" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ifaces" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ifaces" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ifaces" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ifaces" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ifaces" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ifaces" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ifaces" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ifaces" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ifaces" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ifaces" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ifaces" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ifaces" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ifaces" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ifaces" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand scan" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand scan" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand scan" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand scan" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand scan" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand scan" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand scan" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand scan" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand scan" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand scan" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand scan" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand scan" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand scan" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand scan" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand scan" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand scan" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand state" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand state" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand state" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand state" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand state" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand state" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand state" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand state" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand state" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand state" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand state" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand state" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand state" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand state" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand state" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand state" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand init" -s o -l output -d 'The file to write, or - for standard output' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand init" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand init" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand init" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand init" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand init" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand init" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand init" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand init" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand init" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand init" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand init" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand init" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand init" -l force -d 'Replace the file if it exists'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand init" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand init" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand init" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand init" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand import" -s o -l output -d 'The machine file to write, or - for standard output' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand import" -l bench -d 'Also write a virtual ring from an ENI, with its devices in the folder FILE.devices' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand import" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand import" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand import" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand import" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand import" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand import" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand import" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand import" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand import" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand import" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand import" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand import" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand import" -l force -d 'Replace files that exist'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand import" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand import" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand import" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand import" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand export" -s o -l output -d 'The file to write; for ros2, the folder' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand export" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand export" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand export" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand export" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand export" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand export" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand export" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand export" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand export" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand export" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand export" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand export" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand export" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand export" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand export" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand export" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand snapshot" -s o -l output -d 'The file to write' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand snapshot" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand snapshot" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand snapshot" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand snapshot" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand snapshot" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand snapshot" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand snapshot" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand snapshot" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand snapshot" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand snapshot" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand snapshot" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand snapshot" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand snapshot" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand snapshot" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand snapshot" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand snapshot" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand doctor" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand doctor" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand doctor" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand doctor" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand doctor" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand doctor" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand doctor" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand doctor" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand doctor" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand doctor" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand doctor" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand doctor" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand doctor" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand doctor" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand doctor" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand doctor" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand diag" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand diag" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand diag" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand diag" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand diag" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand diag" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand diag" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand diag" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand diag" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand diag" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand diag" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand diag" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand diag" -l acknowledge -d 'Mark them as read, so that doctor and the monitor no longer show them'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand diag" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand diag" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand diag" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand diag" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and not __fish_seen_subcommand_from list show check export" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and not __fish_seen_subcommand_from list show check export" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and not __fish_seen_subcommand_from list show check export" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and not __fish_seen_subcommand_from list show check export" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and not __fish_seen_subcommand_from list show check export" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and not __fish_seen_subcommand_from list show check export" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and not __fish_seen_subcommand_from list show check export" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and not __fish_seen_subcommand_from list show check export" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and not __fish_seen_subcommand_from list show check export" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and not __fish_seen_subcommand_from list show check export" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and not __fish_seen_subcommand_from list show check export" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and not __fish_seen_subcommand_from list show check export" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and not __fish_seen_subcommand_from list show check export" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and not __fish_seen_subcommand_from list show check export" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and not __fish_seen_subcommand_from list show check export" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and not __fish_seen_subcommand_from list show check export" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and not __fish_seen_subcommand_from list show check export" -f -a "list" -d 'List the devices that files describe'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and not __fish_seen_subcommand_from list show check export" -f -a "show" -d 'Show sync managers, PDOs, clock modes and start-up commands; with -v the dictionary too'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and not __fish_seen_subcommand_from list show check export" -f -a "check" -d 'Find what will fail on a device'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and not __fish_seen_subcommand_from list show check export" -f -a "export" -d 'Write an ESI file from a device\'s EEPROM and its present mapping'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from list" -l device -d 'The ESI\'s device of this type' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from list" -l product -d 'The ESI\'s device with this product code' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from list" -l revision -d 'The ESI\'s device of this revision' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from list" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from list" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from list" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from list" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from list" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from list" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from list" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from list" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from list" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from list" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from list" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from list" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from list" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from list" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from list" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from show" -l device -d 'The ESI\'s device of this type' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from show" -l product -d 'The ESI\'s device with this product code' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from show" -l revision -d 'The ESI\'s device of this revision' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from show" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from show" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from show" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from show" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from show" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from show" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from show" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from show" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from show" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from show" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from show" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from show" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from show" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from show" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from show" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from show" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from check" -l device -d 'The ESI\'s device of this type' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from check" -l product -d 'The ESI\'s device with this product code' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from check" -l revision -d 'The ESI\'s device of this revision' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from check" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from check" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from check" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from check" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from check" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from check" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from check" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from check" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from check" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from check" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from check" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from check" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from check" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from check" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from check" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from check" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from export" -s o -l output -d 'The file to write' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from export" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from export" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from export" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from export" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from export" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from export" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from export" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from export" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from export" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from export" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from export" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from export" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from export" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from export" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from export" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand esi; and __fish_seen_subcommand_from export" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -f -a "read" -d 'Save a device\'s whole EEPROM'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -f -a "show" -d 'Decode an image or a device\'s EEPROM, and say what is wrong with it'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -f -a "diff" -d 'Compare two images or ESIs field by field; exit code 1 if they differ'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -f -a "build" -d 'Build an image from an ESI, or convert one between binary and Intel HEX'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -f -a "write" -d 'Program EEPROMs from an image or an ESI, with a backup first and a read-back after'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -f -a "verify" -d 'Compare a device\'s EEPROM with an image or ESI, but for alias and serial number'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -f -a "alias" -d 'Set a device\'s station alias'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and not __fish_seen_subcommand_from read show diff build write verify alias restore" -f -a "restore" -d 'Undo a device\'s last write, or put a backup back exactly'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from read" -s o -l output -d 'The file to write' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from read" -l format -d 'Binary or Intel HEX [default: hex if the name ends in .hex]' -r -f -a "bin\t''
hex\t''"
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from read" -l eeprom-size -d 'How much to read [default: the size that the EEPROM declares, else 2048]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from read" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from read" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from read" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from read" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from read" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from read" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from read" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from read" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from read" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from read" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from read" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from read" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from read" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from read" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from read" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from read" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from show" -l device -d 'The ESI\'s device of this type' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from show" -l product -d 'The ESI\'s device with this product code' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from show" -l revision -d 'The ESI\'s device of this revision' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from show" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from show" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from show" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from show" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from show" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from show" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from show" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from show" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from show" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from show" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from show" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from show" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from show" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from show" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from show" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from show" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from diff" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from diff" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from diff" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from diff" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from diff" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from diff" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from diff" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from diff" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from diff" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from diff" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from diff" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from diff" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from diff" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from diff" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from diff" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from diff" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -l device -d 'The ESI\'s device of this type' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -l product -d 'The ESI\'s device with this product code' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -l revision -d 'The ESI\'s device of this revision' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -s o -l output -d 'The file to write' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -l format -d 'Binary or Intel HEX [default: hex if the name ends in .hex]' -r -f -a "bin\t''
hex\t''"
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from build" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l device -d 'The ESI\'s device of this type' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l product -d 'The ESI\'s device with this product code' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l revision -d 'The ESI\'s device of this revision' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l serial -d 'Set the serial number; with --all, hand out unused numbers from N up' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l log -d 'The log of serial numbers [default: serials.csv beside the backups]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l set-alias -d 'Set the station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l eeprom-size -d 'The chip\'s size [default: what the device, or else the image, declares]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l backup-dir -d 'Where backups are kept [default: ~/.local/state/ecatctl/eeprom]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l all -d 'Program every device that is blank or is the image\'s product'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l renumber -d 'With --all, also replace the numbers that boards have from elsewhere'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l ids-from-image -d 'Take the image\'s alias and serial number instead of keeping the device\'s'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l dry-run -d 'Show what would change, and write nothing'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l force -d 'Write even another product\'s identity, a new PDI configuration or a serial number in use'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from write" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from verify" -l device -d 'The ESI\'s device of this type' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from verify" -l product -d 'The ESI\'s device with this product code' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from verify" -l revision -d 'The ESI\'s device of this revision' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from verify" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from verify" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from verify" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from verify" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from verify" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from verify" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from verify" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from verify" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from verify" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from verify" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from verify" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from verify" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from verify" -l all -d 'Verify every device that is blank or is the image\'s product'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from verify" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from verify" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from verify" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from verify" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from alias" -l eeprom-size -d 'The chip\'s size [default: what the device, or else the image, declares]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from alias" -l backup-dir -d 'Where backups are kept [default: ~/.local/state/ecatctl/eeprom]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from alias" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from alias" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from alias" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from alias" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from alias" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from alias" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from alias" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from alias" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from alias" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from alias" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from alias" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from alias" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from alias" -l dry-run -d 'Show what would change, and write nothing'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from alias" -l force -d 'Write even another product\'s identity, a new PDI configuration or a serial number in use'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from alias" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from alias" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from alias" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from alias" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from restore" -l eeprom-size -d 'The chip\'s size [default: what the device, or else the image, declares]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from restore" -l backup-dir -d 'Where backups are kept [default: ~/.local/state/ecatctl/eeprom]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from restore" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from restore" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from restore" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from restore" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from restore" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from restore" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from restore" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from restore" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from restore" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from restore" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from restore" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from restore" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from restore" -l dry-run -d 'Show what would change, and write nothing'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from restore" -l force -d 'Write even another product\'s identity, a new PDI configuration or a serial number in use'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from restore" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from restore" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from restore" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sii; and __fish_seen_subcommand_from restore" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and not __fish_seen_subcommand_from decode" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and not __fish_seen_subcommand_from decode" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and not __fish_seen_subcommand_from decode" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and not __fish_seen_subcommand_from decode" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and not __fish_seen_subcommand_from decode" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and not __fish_seen_subcommand_from decode" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and not __fish_seen_subcommand_from decode" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and not __fish_seen_subcommand_from decode" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and not __fish_seen_subcommand_from decode" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and not __fish_seen_subcommand_from decode" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and not __fish_seen_subcommand_from decode" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and not __fish_seen_subcommand_from decode" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and not __fish_seen_subcommand_from decode" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and not __fish_seen_subcommand_from decode" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and not __fish_seen_subcommand_from decode" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and not __fish_seen_subcommand_from decode" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and not __fish_seen_subcommand_from decode" -f -a "decode" -d 'Tell what any master did in a pcap or pcapng file: devices, states, set-up, SDOs, timing'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and __fish_seen_subcommand_from decode" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and __fish_seen_subcommand_from decode" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and __fish_seen_subcommand_from decode" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and __fish_seen_subcommand_from decode" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and __fish_seen_subcommand_from decode" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and __fish_seen_subcommand_from decode" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and __fish_seen_subcommand_from decode" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and __fish_seen_subcommand_from decode" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and __fish_seen_subcommand_from decode" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and __fish_seen_subcommand_from decode" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and __fish_seen_subcommand_from decode" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and __fish_seen_subcommand_from decode" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and __fish_seen_subcommand_from decode" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and __fish_seen_subcommand_from decode" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and __fish_seen_subcommand_from decode" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand capture; and __fish_seen_subcommand_from decode" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and not __fish_seen_subcommand_from read write list watch" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and not __fish_seen_subcommand_from read write list watch" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and not __fish_seen_subcommand_from read write list watch" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and not __fish_seen_subcommand_from read write list watch" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and not __fish_seen_subcommand_from read write list watch" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and not __fish_seen_subcommand_from read write list watch" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and not __fish_seen_subcommand_from read write list watch" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and not __fish_seen_subcommand_from read write list watch" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and not __fish_seen_subcommand_from read write list watch" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and not __fish_seen_subcommand_from read write list watch" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and not __fish_seen_subcommand_from read write list watch" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and not __fish_seen_subcommand_from read write list watch" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and not __fish_seen_subcommand_from read write list watch" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and not __fish_seen_subcommand_from read write list watch" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and not __fish_seen_subcommand_from read write list watch" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and not __fish_seen_subcommand_from read write list watch" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and not __fish_seen_subcommand_from read write list watch" -f -a "read" -d 'Read one object'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and not __fish_seen_subcommand_from read write list watch" -f -a "write" -d 'Write one object'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and not __fish_seen_subcommand_from read write list watch" -f -a "list" -d 'List a device\'s objects with their names, types, access and values'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and not __fish_seen_subcommand_from read write list watch" -f -a "watch" -d 'Show objects again and again. The ring stays in its state'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from read" -s t -l type -d 'bool, int8 to int64, uint8 to uint64, float, double, string or octet_string [default: the dictionary\'s, else by the object\'s length]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from read" -l axis -d 'Take OBJECT as the first axis\'s, and use this axis\'s. With -p or -a, a number counts within that device' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from read" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from read" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from read" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from read" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from read" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from read" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from read" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from read" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from read" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from read" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from read" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from read" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from read" -l all -d 'Read it from every device with CoE; --axis then counts within each'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from read" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from read" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from read" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from read" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from write" -s t -l type -d 'bool, int8 to int64, uint8 to uint64, float, double, string or octet_string [default: the dictionary\'s, else by the object\'s length]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from write" -l axis -d 'Take OBJECT as the first axis\'s, and use this axis\'s. With -p or -a, a number counts within that device' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from write" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from write" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from write" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from write" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from write" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from write" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from write" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from write" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from write" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from write" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from write" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from write" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from write" -l force -d 'Send the value even if it is outside the dictionary\'s range'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from write" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from write" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from write" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from write" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from list" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from list" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from list" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from list" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from list" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from list" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from list" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from list" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from list" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from list" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from list" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from list" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from list" -l no-values -d 'Read no values'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from list" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from list" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from list" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -s t -l type -d 'bool, int8 to int64, uint8 to uint64, float, double, string or octet_string [default: the dictionary\'s, else by the object\'s length]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -l axis -d 'Take OBJECT as the first axis\'s, and use this axis\'s. With -p or -a, a number counts within that device' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -l every -d 'The time between two readings' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -l for -d 'End after this time [default: at Ctrl-C]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -s n -l count -d 'End after this many readings' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -l csv -d 'Print CSV'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sdo; and __fish_seen_subcommand_from watch" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -l drive -d 'Which of the device\'s drives, from 0; S-0-0100@1 says the same [default: 0]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -f -a "read" -d 'Read one IDN; -v adds its name, type and range'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -f -a "write" -d 'Write one IDN, and read it back'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -f -a "list" -d 'List a drive\'s IDNs with their names, types and values'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and not __fish_seen_subcommand_from read write list command" -f -a "command" -d 'Run a procedure command to its end'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from read" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from read" -l drive -d 'Which of the device\'s drives, from 0; S-0-0100@1 says the same [default: 0]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from read" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from read" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from read" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from read" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from read" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from read" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from read" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from read" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from read" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from read" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from read" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from read" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from read" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from read" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from read" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from write" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from write" -l drive -d 'Which of the device\'s drives, from 0; S-0-0100@1 says the same [default: 0]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from write" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from write" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from write" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from write" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from write" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from write" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from write" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from write" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from write" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from write" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from write" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from write" -l hex -d 'Take VALUE as the bytes in hex, with a list\'s two lengths'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from write" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from write" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from write" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from write" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from list" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from list" -l drive -d 'Which of the device\'s drives, from 0; S-0-0100@1 says the same [default: 0]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from list" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from list" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from list" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from list" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from list" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from list" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from list" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from list" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from list" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from list" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from list" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from list" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from list" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from list" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from command" -l timeout -d 'Cancel it after this long [default: 30s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from command" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from command" -l drive -d 'Which of the device\'s drives, from 0; S-0-0100@1 says the same [default: 0]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from command" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from command" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from command" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from command" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from command" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from command" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from command" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from command" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from command" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from command" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from command" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from command" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from command" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from command" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand soe; and __fish_seen_subcommand_from command" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and not __fish_seen_subcommand_from ip" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and not __fish_seen_subcommand_from ip" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and not __fish_seen_subcommand_from ip" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and not __fish_seen_subcommand_from ip" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and not __fish_seen_subcommand_from ip" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and not __fish_seen_subcommand_from ip" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and not __fish_seen_subcommand_from ip" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and not __fish_seen_subcommand_from ip" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and not __fish_seen_subcommand_from ip" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and not __fish_seen_subcommand_from ip" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and not __fish_seen_subcommand_from ip" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and not __fish_seen_subcommand_from ip" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and not __fish_seen_subcommand_from ip" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and not __fish_seen_subcommand_from ip" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and not __fish_seen_subcommand_from ip" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and not __fish_seen_subcommand_from ip" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and not __fish_seen_subcommand_from ip" -f -a "ip" -d 'Give a device its IP address, or show it'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and __fish_seen_subcommand_from ip" -l gateway -d 'Its router to other networks' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and __fish_seen_subcommand_from ip" -l dns -d 'Its name server' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and __fish_seen_subcommand_from ip" -l mac -d 'Its MAC [default: 02:00 and the four bytes of the address]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and __fish_seen_subcommand_from ip" -l name -d 'Its host name' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and __fish_seen_subcommand_from ip" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and __fish_seen_subcommand_from ip" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and __fish_seen_subcommand_from ip" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and __fish_seen_subcommand_from ip" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and __fish_seen_subcommand_from ip" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and __fish_seen_subcommand_from ip" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and __fish_seen_subcommand_from ip" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and __fish_seen_subcommand_from ip" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and __fish_seen_subcommand_from ip" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and __fish_seen_subcommand_from ip" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and __fish_seen_subcommand_from ip" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and __fish_seen_subcommand_from ip" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and __fish_seen_subcommand_from ip" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and __fish_seen_subcommand_from ip" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and __fish_seen_subcommand_from ip" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand eoe; and __fish_seen_subcommand_from ip" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and not __fish_seen_subcommand_from list read watch write" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and not __fish_seen_subcommand_from list read watch write" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and not __fish_seen_subcommand_from list read watch write" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and not __fish_seen_subcommand_from list read watch write" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and not __fish_seen_subcommand_from list read watch write" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and not __fish_seen_subcommand_from list read watch write" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and not __fish_seen_subcommand_from list read watch write" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and not __fish_seen_subcommand_from list read watch write" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and not __fish_seen_subcommand_from list read watch write" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and not __fish_seen_subcommand_from list read watch write" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and not __fish_seen_subcommand_from list read watch write" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and not __fish_seen_subcommand_from list read watch write" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and not __fish_seen_subcommand_from list read watch write" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and not __fish_seen_subcommand_from list read watch write" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and not __fish_seen_subcommand_from list read watch write" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and not __fish_seen_subcommand_from list read watch write" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and not __fish_seen_subcommand_from list read watch write" -f -a "list" -d 'Show what each device has in its process data; this needs only PRE-OP'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and not __fish_seen_subcommand_from list read watch write" -f -a "read" -d 'Show process data from one cycle'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and not __fish_seen_subcommand_from list read watch write" -f -a "watch" -d 'Show process data again and again'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and not __fish_seen_subcommand_from list read watch write" -f -a "write" -d 'Set outputs. They last while the ring is in OP: under `serve`, or for the time of --for'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from list" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from list" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from list" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from list" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from list" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from list" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from list" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from list" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from list" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from list" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from list" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from list" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from list" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from list" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from list" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from list" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from read" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from read" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from read" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from read" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from read" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from read" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from read" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from read" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from read" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from read" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from read" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from read" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from read" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from read" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from read" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from read" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -l every -d 'The time between two readings' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -l for -d 'End after this time [default: at Ctrl-C]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -s n -l count -d 'End after this many readings' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -l csv -d 'Print CSV'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -l names -d 'Head the columns with the entries\' names, and not with their numbers'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from watch" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from write" -l for -d 'Keep the outputs for this long, then set them back' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from write" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from write" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from write" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from write" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from write" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from write" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from write" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from write" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from write" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from write" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from write" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from write" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from write" -l force -d 'Also write what would enable a drive, move one that is enabled, or set a TMC8462\'s registers'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from write" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from write" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from write" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand pdo; and __fish_seen_subcommand_from write" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and not __fish_seen_subcommand_from dump diff load" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and not __fish_seen_subcommand_from dump diff load" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and not __fish_seen_subcommand_from dump diff load" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and not __fish_seen_subcommand_from dump diff load" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and not __fish_seen_subcommand_from dump diff load" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and not __fish_seen_subcommand_from dump diff load" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and not __fish_seen_subcommand_from dump diff load" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and not __fish_seen_subcommand_from dump diff load" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and not __fish_seen_subcommand_from dump diff load" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and not __fish_seen_subcommand_from dump diff load" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and not __fish_seen_subcommand_from dump diff load" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and not __fish_seen_subcommand_from dump diff load" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and not __fish_seen_subcommand_from dump diff load" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and not __fish_seen_subcommand_from dump diff load" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and not __fish_seen_subcommand_from dump diff load" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and not __fish_seen_subcommand_from dump diff load" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and not __fish_seen_subcommand_from dump diff load" -f -a "dump" -d 'Read all settings, as a TOML file with their names'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and not __fish_seen_subcommand_from dump diff load" -f -a "diff" -d 'Show where the device differs from a file; the exit code is 1 if it does'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and not __fish_seen_subcommand_from dump diff load" -f -a "load" -d 'Check a whole file, write what differs, read it back, and have the device store it'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from dump" -s o -l output -d 'The file to write, or with --all the folder [default: standard output]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from dump" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from dump" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from dump" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from dump" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from dump" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from dump" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from dump" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from dump" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from dump" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from dump" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from dump" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from dump" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from dump" -l all -d 'Save those of every device with CoE or SoE, each in a file of its own'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from dump" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from dump" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from dump" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from dump" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from diff" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from diff" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from diff" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from diff" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from diff" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from diff" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from diff" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from diff" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from diff" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from diff" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from diff" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from diff" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from diff" -l all -d 'Take each file of a folder from `param dump --all` to the device at its position'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from diff" -l force -d 'Take a file from another product, and values outside the dictionary\'s ranges'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from diff" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from diff" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from diff" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from diff" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from load" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from load" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from load" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from load" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from load" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from load" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from load" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from load" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from load" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from load" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from load" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from load" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from load" -l all -d 'Take each file of a folder from `param dump --all` to the device at its position'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from load" -l force -d 'Take a file from another product, and values outside the dictionary\'s ranges'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from load" -l no-store -d 'Do not have the device store its parameters (object 0x1010, or S-0-0264)'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from load" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from load" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from load" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand param; and __fish_seen_subcommand_from load" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and not __fish_seen_subcommand_from read write dump" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and not __fish_seen_subcommand_from read write dump" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and not __fish_seen_subcommand_from read write dump" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and not __fish_seen_subcommand_from read write dump" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and not __fish_seen_subcommand_from read write dump" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and not __fish_seen_subcommand_from read write dump" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and not __fish_seen_subcommand_from read write dump" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and not __fish_seen_subcommand_from read write dump" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and not __fish_seen_subcommand_from read write dump" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and not __fish_seen_subcommand_from read write dump" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and not __fish_seen_subcommand_from read write dump" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and not __fish_seen_subcommand_from read write dump" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and not __fish_seen_subcommand_from read write dump" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and not __fish_seen_subcommand_from read write dump" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and not __fish_seen_subcommand_from read write dump" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and not __fish_seen_subcommand_from read write dump" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and not __fish_seen_subcommand_from read write dump" -f -a "read" -d 'Read a register, one of its fields, or some memory'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and not __fish_seen_subcommand_from read write dump" -f -a "write" -d 'Write a register, one of its fields, or some memory'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and not __fish_seen_subcommand_from read write dump" -f -a "dump" -d 'Show every register in words, changing nothing; with -v also what each is for'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from read" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from read" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from read" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from read" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from read" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from read" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from read" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from read" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from read" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from read" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from read" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from read" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from read" -l force -d 'Read also what a sync manager guards; that empties a mailbox'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from read" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from read" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from read" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from read" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from write" -s t -l type -d 'uint8 to uint64, int8 to int64, string or octet_string [default: a number as wide as the register, else as its hex digits]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from write" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from write" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from write" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from write" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from write" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from write" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from write" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from write" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from write" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from write" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from write" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from write" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from write" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from write" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from write" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from write" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from dump" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from dump" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from dump" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from dump" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from dump" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from dump" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from dump" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from dump" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from dump" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from dump" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from dump" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from dump" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from dump" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from dump" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from dump" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand reg; and __fish_seen_subcommand_from dump" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and not __fish_seen_subcommand_from status" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and not __fish_seen_subcommand_from status" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and not __fish_seen_subcommand_from status" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and not __fish_seen_subcommand_from status" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and not __fish_seen_subcommand_from status" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and not __fish_seen_subcommand_from status" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and not __fish_seen_subcommand_from status" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and not __fish_seen_subcommand_from status" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and not __fish_seen_subcommand_from status" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and not __fish_seen_subcommand_from status" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and not __fish_seen_subcommand_from status" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and not __fish_seen_subcommand_from status" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and not __fish_seen_subcommand_from status" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and not __fish_seen_subcommand_from status" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and not __fish_seen_subcommand_from status" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and not __fish_seen_subcommand_from status" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and not __fish_seen_subcommand_from status" -f -a "status" -d 'Show each device\'s clock: its delay, its difference from the reference, its sync signals and its latch inputs'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and __fish_seen_subcommand_from status" -l for -d 'First run the ring in OP for this long, to see how well the clocks keep in step' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and __fish_seen_subcommand_from status" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and __fish_seen_subcommand_from status" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and __fish_seen_subcommand_from status" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and __fish_seen_subcommand_from status" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and __fish_seen_subcommand_from status" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and __fish_seen_subcommand_from status" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and __fish_seen_subcommand_from status" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and __fish_seen_subcommand_from status" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and __fish_seen_subcommand_from status" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and __fish_seen_subcommand_from status" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and __fish_seen_subcommand_from status" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and __fish_seen_subcommand_from status" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and __fish_seen_subcommand_from status" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and __fish_seen_subcommand_from status" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and __fish_seen_subcommand_from status" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand dc; and __fish_seen_subcommand_from status" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand latency" -l for -d 'How long to measure' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand latency" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand latency" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand latency" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand latency" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand latency" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand latency" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand latency" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand latency" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand latency" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand latency" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand latency" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand latency" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand latency" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand latency" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand latency" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand latency" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and not __fish_seen_subcommand_from read write" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and not __fish_seen_subcommand_from read write" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and not __fish_seen_subcommand_from read write" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and not __fish_seen_subcommand_from read write" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and not __fish_seen_subcommand_from read write" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and not __fish_seen_subcommand_from read write" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and not __fish_seen_subcommand_from read write" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and not __fish_seen_subcommand_from read write" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and not __fish_seen_subcommand_from read write" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and not __fish_seen_subcommand_from read write" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and not __fish_seen_subcommand_from read write" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and not __fish_seen_subcommand_from read write" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and not __fish_seen_subcommand_from read write" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and not __fish_seen_subcommand_from read write" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and not __fish_seen_subcommand_from read write" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and not __fish_seen_subcommand_from read write" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and not __fish_seen_subcommand_from read write" -f -a "read" -d 'Fetch a file from the device'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and not __fish_seen_subcommand_from read write" -f -a "write" -d 'Send a file to the device'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from read" -s o -l output -d 'Where to save it [default: under its name, in this folder]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from read" -l password -d 'The password, a 32-bit number' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from read" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from read" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from read" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from read" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from read" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from read" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from read" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from read" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from read" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from read" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from read" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from read" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from read" -l boot -d 'Take the device to BOOT for the transfer'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from read" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from read" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from read" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from read" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from write" -l name -d 'Its name on the device [default: FILE without its folder]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from write" -l password -d 'The password, a 32-bit number' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from write" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from write" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from write" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from write" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from write" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from write" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from write" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from write" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from write" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from write" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from write" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from write" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from write" -l boot -d 'Take the device to BOOT for the transfer'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from write" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from write" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from write" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand foe; and __fish_seen_subcommand_from write" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and not __fish_seen_subcommand_from update" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and not __fish_seen_subcommand_from update" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and not __fish_seen_subcommand_from update" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and not __fish_seen_subcommand_from update" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and not __fish_seen_subcommand_from update" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and not __fish_seen_subcommand_from update" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and not __fish_seen_subcommand_from update" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and not __fish_seen_subcommand_from update" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and not __fish_seen_subcommand_from update" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and not __fish_seen_subcommand_from update" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and not __fish_seen_subcommand_from update" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and not __fish_seen_subcommand_from update" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and not __fish_seen_subcommand_from update" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and not __fish_seen_subcommand_from update" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and not __fish_seen_subcommand_from update" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and not __fish_seen_subcommand_from update" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and not __fish_seen_subcommand_from update" -f -a "update" -d 'Send firmware in BOOT, restart the device and show its new version'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -l name -d 'Its name on the device [default: FILE without its folder]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -l password -d 'The password, a 32-bit number' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -l expect-version -d 'The file\'s version (0x100A): skip a device that has it, and fail if one lacks it afterwards' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -l product -d 'On a mixed ring, the product with this code' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -l vendor -d 'On a mixed ring, the product of this vendor' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -l device -d 'On a mixed ring, the product with this name' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -l all -d 'Update every device of one product at once'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand firmware; and __fish_seen_subcommand_from update" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand monitor" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand monitor" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand monitor" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand monitor" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand monitor" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand monitor" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand monitor" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand monitor" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand monitor" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand monitor" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand monitor" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand monitor" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand monitor" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand monitor" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand monitor" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand monitor" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ui" -l port -d 'The port; 0 for any [default: 8402 if that is free, else any]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ui" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ui" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ui" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ui" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ui" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ui" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ui" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ui" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ui" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ui" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ui" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ui" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ui" -l no-open -d 'Do not start a browser'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ui" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ui" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ui" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand ui" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -f -a "status" -d 'Show the state, position, switches and faults of axes'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -f -a "move" -d 'Move axes to positions, all at once'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -f -a "jog" -d 'Turn axes at a velocity, for a time or until Ctrl-C'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -f -a "home" -d 'Find the home position of axes'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -f -a "path" -d 'Move axes together through the points of a CSV file'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -f -a "torque" -d 'Push servo axes with a torque, under a speed limit'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -f -a "tune" -d 'Try an axis out, plot what it can do, and print lines for the machine file'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -f -a "teach" -d 'Save where axes stand as a named position in the machine file'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -f -a "enable" -d 'Switch axes on. They stay on while `ecatctl serve` holds the ring'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -f -a "disable" -d 'Switch axes off, after stopping those that move'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -f -a "reset" -d 'Clear the faults of axes, and leave them off'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and not __fish_seen_subcommand_from status move jog home path torque tune teach enable disable reset stop" -f -a "stop" -d 'Make a quick stop, wait for standstill and switch off'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from status" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from status" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from status" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from status" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from status" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from status" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from status" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from status" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from status" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from status" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from status" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from status" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from status" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from status" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from status" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from status" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -l to -d 'Go to a position that `axis teach` has saved' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -l direction -d 'Which way a modulo axis turns: shortest, positive or negative' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -l vel -d 'The speed, in counts/s or as 20mm/s or 120rpm [default: the machine file\'s, or the drive\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -l acc -d 'The acceleration, in counts/s² or as 100mm/s2 [default: the machine file\'s, or the drive\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -l dec -d 'The deceleration [default: the machine file\'s, or the acceleration]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -l current -d 'The motor\'s run current, as 40% of the drive\'s greatest or as 0 to 255' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -l jerk -d 'The jerk with --sync [default: the machine file\'s, or full acceleration in 100 ms]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -l record -d 'Record signals in every cycle meanwhile' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -l signal -d 'What to record, as for `ecatctl record`; repeatable [default: the axes\' usual signals]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -l relative -d 'Take the targets as distances from where the axes stand'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -l sync -d 'Keep to a straight line, so that all axes end in the same cycle'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from move" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -l for -d 'Start slowing down after this time' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -l acc -d 'The acceleration, in counts/s² or as 100mm/s2 [default: the machine file\'s, or the drive\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -l dec -d 'The deceleration [default: the machine file\'s, or the acceleration]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -l current -d 'The motor\'s run current, as 40% of the drive\'s greatest or as 0 to 255' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -l record -d 'Record signals in every cycle meanwhile' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -l signal -d 'What to record, as for `ecatctl record`; repeatable [default: the axes\' usual signals]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from jog" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -l method -d 'The CiA 402 homing method, by number or name' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -l vel -d 'The speed of the search for the switch' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -l slow-vel -d 'The speed of the search for the exact point [default: a tenth of --vel]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -l acc -d 'The acceleration' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -l offset -d 'How far from the home position zero is' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -l max-travel -d 'Give up this far from the start' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -l timeout -d 'Give up after this time [default: 2min]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -l current -d 'The motor\'s run current, as 40% of the drive\'s greatest or as 0 to 255' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -l record -d 'Record signals in every cycle meanwhile' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -l signal -d 'What to record, as for `ecatctl record`; repeatable [default: the axes\' usual signals]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from home" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -l vel -d 'The speed, in counts/s or as 20mm/s or 120rpm [default: the machine file\'s, or the drive\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -l acc -d 'The acceleration, in counts/s² or as 100mm/s2 [default: the machine file\'s, or the drive\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -l dec -d 'The deceleration [default: the machine file\'s, or the acceleration]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -l current -d 'The motor\'s run current, as 40% of the drive\'s greatest or as 0 to 255' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -l jerk -d 'The jerk on straight lines [default: the machine file\'s, or full acceleration in 100 ms]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -l record -d 'Record signals in every cycle meanwhile' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -l signal -d 'What to record, as for `ecatctl record`; repeatable [default: the axes\' usual signals]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from path" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -l vel -d 'The speed limit, in counts/s or as 20mm/s or 120rpm' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -l for -d 'Brake after this time' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -l dec -d 'The least deceleration of the stop [default: the machine file\'s, or the drive\'s quick stop]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -l record -d 'Record signals in every cycle meanwhile' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -l signal -d 'What to record, as for `ecatctl record`; repeatable [default: the axes\' usual signals]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from torque" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from tune" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from tune" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from tune" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from tune" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from tune" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from tune" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from tune" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from tune" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from tune" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from tune" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from tune" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from tune" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from tune" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from tune" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from tune" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from tune" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from tune" -f -a "current" -d 'Find a stepper\'s least current, greatest speed and acceleration, and resonances'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from tune" -f -a "stall" -d 'Find StallGuard\'s threshold and speeds, for homing without a switch'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from tune" -f -a "step" -d 'Measure a servo\'s rise time, overshoot, settling time and following error'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from tune" -f -a "response" -d 'Measure a servo\'s frequency response, with its bandwidth and resonances'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from teach" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from teach" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from teach" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from teach" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from teach" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from teach" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from teach" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from teach" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from teach" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from teach" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from teach" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from teach" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from teach" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from teach" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from teach" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from teach" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from enable" -l current -d 'The motor\'s run current, as 40% of the drive\'s greatest or as 0 to 255' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from enable" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from enable" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from enable" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from enable" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from enable" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from enable" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from enable" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from enable" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from enable" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from enable" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from enable" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from enable" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from enable" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from enable" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from enable" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from enable" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from disable" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from disable" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from disable" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from disable" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from disable" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from disable" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from disable" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from disable" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from disable" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from disable" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from disable" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from disable" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from disable" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from disable" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from disable" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from disable" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from reset" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from reset" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from reset" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from reset" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from reset" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from reset" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from reset" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from reset" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from reset" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from reset" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from reset" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from reset" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from reset" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from reset" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from reset" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from reset" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from stop" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from stop" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from stop" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from stop" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from stop" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from stop" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from stop" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from stop" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from stop" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from stop" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from stop" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from stop" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from stop" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from stop" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from stop" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand axis; and __fish_seen_subcommand_from stop" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -f -a "read" -d 'Show encoder positions, beside the step counters of steppers'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -f -a "watch" -d 'Show encoder positions again and again, with time stamps in seconds'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -f -a "check" -d 'Turn an axis out and back, to measure its encoder and find lost steps'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -f -a "latch" -d 'Show where an encoder\'s next index pulse (N channel) comes'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -f -a "load" -d 'Load, verify and start the firmware of a Tamagawa encoder\'s TMC8100'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -f -a "reset" -d 'Reset an absolute encoder\'s errors or position'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and not __fish_seen_subcommand_from read watch check latch load reset eeprom" -f -a "eeprom" -d 'Read and write an absolute encoder\'s EEPROM'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from read" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from read" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from read" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from read" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from read" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from read" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from read" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from read" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from read" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from read" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from read" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from read" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from read" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from read" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from read" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from read" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from watch" -l every -d 'The time between two readings' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from watch" -l for -d 'End after this time [default: at Ctrl-C]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from watch" -s n -l count -d 'End after this many readings' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from watch" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from watch" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from watch" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from watch" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from watch" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from watch" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from watch" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from watch" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from watch" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from watch" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from watch" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from watch" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from watch" -l csv -d 'Print CSV'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from watch" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from watch" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from watch" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from watch" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -l distance -d 'How far the axis may go from where it stands [default: 1.25 turns of a stepper, 2.25 of a servo]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -l vel -d 'The speed, in counts/s or as 20mm/s or 120rpm [default: the machine file\'s, or the drive\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -l acc -d 'The acceleration, in counts/s² or as 100mm/s2 [default: the machine file\'s, or the drive\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -l dec -d 'The deceleration [default: the machine file\'s, or the acceleration]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -l current -d 'The motor\'s run current, as 40% of the drive\'s greatest or as 0 to 255' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from check" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -l move -d 'Move the axis this far; without it, turn the shaft by hand' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -l timeout -d 'How long to wait for the pulse without --move [default: 30s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -l vel -d 'The speed, in counts/s or as 20mm/s or 120rpm [default: the machine file\'s, or the drive\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -l acc -d 'The acceleration, in counts/s² or as 100mm/s2 [default: the machine file\'s, or the drive\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -l dec -d 'The deceleration [default: the machine file\'s, or the acceleration]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -l current -d 'The motor\'s run current, as 40% of the drive\'s greatest or as 0 to 255' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from latch" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from load" -s e -l encoder -d 'The encoder, by its name or its axis [default: the only absolute one]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from load" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from load" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from load" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from load" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from load" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from load" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from load" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from load" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from load" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from load" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from load" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from load" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from load" -l all -d 'Load every absolute encoder\'s at once'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from load" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from load" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from load" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from load" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from reset" -s e -l encoder -d 'The encoder, by its name or its axis [default: the only absolute one]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from reset" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from reset" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from reset" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from reset" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from reset" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from reset" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from reset" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from reset" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from reset" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from reset" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from reset" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from reset" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from reset" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from reset" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from reset" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from reset" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from eeprom" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from eeprom" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from eeprom" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from eeprom" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from eeprom" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from eeprom" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from eeprom" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from eeprom" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from eeprom" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from eeprom" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from eeprom" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from eeprom" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from eeprom" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from eeprom" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from eeprom" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from eeprom" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from eeprom" -f -a "read" -d 'Read bytes'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand encoder; and __fish_seen_subcommand_from eeprom" -f -a "write" -d 'Write bytes and verify them; the earlier ones are printed'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and not __fish_seen_subcommand_from read watch write" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and not __fish_seen_subcommand_from read watch write" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and not __fish_seen_subcommand_from read watch write" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and not __fish_seen_subcommand_from read watch write" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and not __fish_seen_subcommand_from read watch write" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and not __fish_seen_subcommand_from read watch write" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and not __fish_seen_subcommand_from read watch write" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and not __fish_seen_subcommand_from read watch write" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and not __fish_seen_subcommand_from read watch write" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and not __fish_seen_subcommand_from read watch write" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and not __fish_seen_subcommand_from read watch write" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and not __fish_seen_subcommand_from read watch write" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and not __fish_seen_subcommand_from read watch write" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and not __fish_seen_subcommand_from read watch write" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and not __fish_seen_subcommand_from read watch write" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and not __fish_seen_subcommand_from read watch write" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and not __fish_seen_subcommand_from read watch write" -f -a "read" -d 'Show channels'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and not __fish_seen_subcommand_from read watch write" -f -a "watch" -d 'Show channels again and again, with 0 and 1 for off and on'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and not __fish_seen_subcommand_from read watch write" -f -a "write" -d 'Set outputs. A terminal\'s last while the ring is in OP: under `serve`, or with --for'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from read" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from read" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from read" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from read" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from read" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from read" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from read" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from read" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from read" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from read" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from read" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from read" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from read" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from read" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from read" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from read" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from watch" -l every -d 'The time between two readings' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from watch" -l for -d 'End after this time [default: at Ctrl-C]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from watch" -s n -l count -d 'End after this many readings' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from watch" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from watch" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from watch" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from watch" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from watch" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from watch" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from watch" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from watch" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from watch" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from watch" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from watch" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from watch" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from watch" -l csv -d 'Print CSV'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from watch" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from watch" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from watch" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from watch" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from write" -l for -d 'Keep the outputs for this long, then set them back' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from write" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from write" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from write" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from write" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from write" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from write" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from write" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from write" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from write" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from write" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from write" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from write" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from write" -l force -d 'Also set what commands a drive, works a brake, controls a coupler or is in a safety frame'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from write" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from write" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from write" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand io; and __fish_seen_subcommand_from write" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand record" -s o -l output -d 'The file to write. What it holds is noted beside it, in FILE.csv.json' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand record" -l for -d 'End after this time, counted from the trigger if there is one [default: at Ctrl-C]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand record" -l trigger -d 'Wait for a level, an edge or a fault' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand record" -l before -d 'Keep this much from before the trigger [default: 1s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand record" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand record" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand record" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand record" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand record" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand record" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand record" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand record" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand record" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand record" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand record" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand record" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand record" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand record" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand record" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand record" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand plot" -s o -l output -d 'The page to write [default: FILE.html]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand plot" -l title -d 'Its title [default: the name of the file]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand plot" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand plot" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand plot" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand plot" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand plot" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand plot" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand plot" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand plot" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand plot" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand plot" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand plot" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand plot" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand plot" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand plot" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand plot" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand plot" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and not __fish_seen_subcommand_from run compare" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and not __fish_seen_subcommand_from run compare" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and not __fish_seen_subcommand_from run compare" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and not __fish_seen_subcommand_from run compare" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and not __fish_seen_subcommand_from run compare" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and not __fish_seen_subcommand_from run compare" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and not __fish_seen_subcommand_from run compare" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and not __fish_seen_subcommand_from run compare" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and not __fish_seen_subcommand_from run compare" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and not __fish_seen_subcommand_from run compare" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and not __fish_seen_subcommand_from run compare" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and not __fish_seen_subcommand_from run compare" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and not __fish_seen_subcommand_from run compare" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and not __fish_seen_subcommand_from run compare" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and not __fish_seen_subcommand_from run compare" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and not __fish_seen_subcommand_from run compare" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and not __fish_seen_subcommand_from run compare" -f -a "run" -d 'Run the tests of Rhai scripts on one ring that stays in OP'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and not __fish_seen_subcommand_from run compare" -f -a "compare" -d 'Lay runs side by side, and show trends and outliers across serial numbers'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l set -d 'Give a script\'s parameter a value; repeatable' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l filter -d 'Run only the tests with this in their name; repeatable' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l repeat -d 'Run the tests this many times' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l timeout -d 'The ring time that each test gets, unless it sets its own' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l junit -d 'Write the results as JUnit XML' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l report -d 'Write the results, with plots, as one HTML page' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l trace -d 'Write every axis\'s values in every cycle' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l results -d 'Write the results, with every reading, as JSON for `test compare`' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l record -d 'Record signals in every cycle meanwhile' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l signal -d 'What to record, as for `ecatctl record`; repeatable [default: the axes\' usual signals]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l title -d 'The report\'s title [default: the script\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l serial -d 'The serial number of the unit under test' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l operator -d 'Who runs the tests' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l answers -d 'Take the answers to `ask` from this file, one on each line [default: from standard input]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l fail-fast -d 'Skip the remaining tests once one has not passed'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from run" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from compare" -s o -l output -d 'Write the comparison, with plots, as one HTML page' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from compare" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from compare" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from compare" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from compare" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from compare" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from compare" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from compare" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from compare" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from compare" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from compare" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from compare" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from compare" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from compare" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from compare" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from compare" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand test; and __fish_seen_subcommand_from compare" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand produce" -l panels -d 'End after this many panels [default: at Ctrl-C; with --sim, 1]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand produce" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand produce" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand produce" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand produce" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand produce" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand produce" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand produce" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand produce" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand produce" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand produce" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand produce" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand produce" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand produce" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand produce" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand produce" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand produce" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -f -a "show" -d 'Show a board\'s pins, regulators and mapped registers'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -f -a "build" -d 'Turn a board file into an ESI and an EEPROM image'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -f -a "read" -d 'Read mapped registers'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -f -a "write" -d 'Write a mapped register'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -f -a "encoder" -d 'Show the ABN encoder\'s count; `ecatctl encoder` also watches and latches it'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -f -a "spi" -d 'Make one SPI transfer, and print what comes back'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -f -a "i2c" -d 'Write to and read from an I2C device, or see whether it answers'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -f -a "step" -d 'Run a step and direction channel, or show the step counts'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -f -a "pwm" -d 'Set a PWM channel\'s duty'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -f -a "gpio" -d 'Read the general-purpose pins, and set outputs'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -f -a "dac" -d 'Set the DAC'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -f -a "watchdog" -d 'Show the watchdog\'s time, its margin, and what it does to each pin'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -f -a "emergency" -d 'Show the emergency input; exits with 1 while it stops the outputs'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and not __fish_seen_subcommand_from show build read write encoder spi i2c step pwm gpio dac watchdog emergency hv" -f -a "hv" -d 'Show short circuits and overheating of the high-voltage pins and the regulators'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from show" -l device -d 'The ESI\'s device of this type' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from show" -l product -d 'The ESI\'s device with this product code' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from show" -l revision -d 'The ESI\'s device of this revision' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from show" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from show" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from show" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from show" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from show" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from show" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from show" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from show" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from show" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from show" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from show" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from show" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from show" -l toml -d 'Print a board file that builds the same configuration'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from show" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from show" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from show" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from show" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from build" -s o -l output -d 'Write NAME.xml and NAME.bin, or just NAME if it ends in .xml, .bin or .hex [default: the board file\'s name, in this folder]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from build" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from build" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from build" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from build" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from build" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from build" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from build" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from build" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from build" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from build" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from build" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from build" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from build" -l force -d 'Build a board whose overcurrent protection is off'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from build" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from build" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from build" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from build" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from read" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from read" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from read" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from read" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from read" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from read" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from read" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from read" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from read" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from read" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from read" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from read" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from read" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from read" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from read" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from read" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from write" -l for -d 'Keep the output for this long [default: under `serve` until it is changed]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from write" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from write" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from write" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from write" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from write" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from write" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from write" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from write" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from write" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from write" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from write" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from write" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from write" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from write" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from write" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from write" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from encoder" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from encoder" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from encoder" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from encoder" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from encoder" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from encoder" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from encoder" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from encoder" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from encoder" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from encoder" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from encoder" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from encoder" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from encoder" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from encoder" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from encoder" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from encoder" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from spi" -l cs -d 'The chip select, 0 to 3' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from spi" -l bits -d 'Send the digits as one number of this many bits, 1 to 64' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from spi" -l mode -d 'The mode, 0 to 3 [default: the board\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from spi" -l clock -d 'The clock, such as 2MHz [default: the board\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from spi" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from spi" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from spi" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from spi" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from spi" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from spi" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from spi" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from spi" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from spi" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from spi" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from spi" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from spi" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from spi" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from spi" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from spi" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from spi" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from i2c" -l read -d 'How many bytes to read' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from i2c" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from i2c" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from i2c" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from i2c" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from i2c" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from i2c" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from i2c" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from i2c" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from i2c" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from i2c" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from i2c" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from i2c" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from i2c" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from i2c" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from i2c" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from i2c" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -l rate -d 'Steps a second; alone, it runs the channel until Ctrl-C' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -l acc -d 'Steps a second squared [default: the rate jumps]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -l count -d 'Make this many steps' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -l to -d 'Go to this step count' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -l for -d 'Run for this long' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -l zero -d 'First set the step count to zero'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from step" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from pwm" -l for -d 'Keep the output for this long [default: under `serve` until it is changed]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from pwm" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from pwm" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from pwm" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from pwm" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from pwm" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from pwm" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from pwm" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from pwm" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from pwm" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from pwm" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from pwm" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from pwm" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from pwm" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from pwm" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from pwm" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from pwm" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from gpio" -l for -d 'Keep the output for this long [default: under `serve` until it is changed]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from gpio" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from gpio" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from gpio" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from gpio" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from gpio" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from gpio" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from gpio" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from gpio" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from gpio" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from gpio" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from gpio" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from gpio" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from gpio" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from gpio" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from gpio" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from gpio" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from dac" -l for -d 'Keep the output for this long [default: under `serve` until it is changed]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from dac" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from dac" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from dac" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from dac" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from dac" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from dac" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from dac" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from dac" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from dac" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from dac" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from dac" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from dac" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from dac" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from dac" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from dac" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from dac" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from watchdog" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from watchdog" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from watchdog" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from watchdog" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from watchdog" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from watchdog" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from watchdog" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from watchdog" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from watchdog" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from watchdog" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from watchdog" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from watchdog" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from watchdog" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from watchdog" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from watchdog" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from watchdog" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from emergency" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from emergency" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from emergency" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from emergency" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from emergency" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from emergency" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from emergency" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from emergency" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from emergency" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from emergency" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from emergency" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from emergency" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from emergency" -l reset -d 'Clear a stop whose input is high again'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from emergency" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from emergency" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from emergency" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from emergency" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from hv" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from hv" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from hv" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from hv" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from hv" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from hv" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from hv" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from hv" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from hv" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from hv" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from hv" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from hv" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from hv" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from hv" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from hv" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand mfc; and __fish_seen_subcommand_from hv" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand serve" -l faults -d 'Where to save the last seconds of every axis after a fault [default: ecatctl/faults in the user\'s state folder]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand serve" -l eoe -d 'Join all EoE devices and this host by a switch, behind the TAP interface with this name' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand serve" -l gateway -d 'Let other tools reach the devices\' mailboxes over UDP (ETG.8200), from this host alone unless an address is given. It has no authentication' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand serve" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand serve" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand serve" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand serve" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand serve" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand serve" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand serve" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand serve" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand serve" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand serve" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand serve" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand serve" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand serve" -l gateway-writes -d 'Let them write, too'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand serve" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand serve" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand serve" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand serve" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and not __fish_seen_subcommand_from serve inject" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and not __fish_seen_subcommand_from serve inject" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and not __fish_seen_subcommand_from serve inject" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and not __fish_seen_subcommand_from serve inject" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and not __fish_seen_subcommand_from serve inject" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and not __fish_seen_subcommand_from serve inject" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and not __fish_seen_subcommand_from serve inject" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and not __fish_seen_subcommand_from serve inject" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and not __fish_seen_subcommand_from serve inject" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and not __fish_seen_subcommand_from serve inject" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and not __fish_seen_subcommand_from serve inject" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and not __fish_seen_subcommand_from serve inject" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and not __fish_seen_subcommand_from serve inject" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and not __fish_seen_subcommand_from serve inject" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and not __fish_seen_subcommand_from serve inject" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and not __fish_seen_subcommand_from serve inject" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and not __fish_seen_subcommand_from serve inject" -f -a "serve" -d 'Answer frames on an interface as the bench\'s devices would, until Ctrl-C'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and not __fish_seen_subcommand_from serve inject" -f -a "inject" -d 'Cause a fault on a bench that `serve --sim` or `sim serve` runs'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from serve" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from serve" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from serve" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from serve" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from serve" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from serve" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from serve" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from serve" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from serve" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from serve" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from serve" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from serve" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from serve" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from serve" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from serve" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from serve" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -s h -l help -d 'Print help (see more with \'--help\')'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "unplug" -d 'Pull the cable that leads to a device; the number after the last is a redundant ring\'s end'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "plug" -d 'Plug that cable in again'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "power-off" -d 'Cut a device\'s supply'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "power-on" -d 'Bring its supply back'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "power-cycle" -d 'Cut its supply for a moment'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "lose-frames" -d 'Lose the next frames before they reach any device'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "lose-replies" -d 'Lose the next frames on their way back'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "bad-cable" -d 'Have the cable that leads to a device damage one frame in EVERY; 0 mends it'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "eeprom" -d 'Make a device\'s EEPROM write-protected, absent or stuck; none mends it'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "swap-ports" -d 'Swap the cables in a device\'s IN and OUT ports'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "erase-eeprom" -d 'Erase a device\'s EEPROM'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "corrupt-eeprom" -d 'Spoil the checksum of its EEPROM\'s header'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "patch-eeprom" -d 'Set one word of its EEPROM, and keep the checksum right'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "alias" -d 'Give it a station alias'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "mend" -d 'Undo swapped ports and changes to its EEPROM and alias'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "drop-to-safe-op" -d 'Have its firmware leave OP with an AL status code'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "clock-jump" -d 'Move its clock by some nanoseconds'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "inputs" -d 'Set the input pins of a terminal, as pairs of hex digits'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "id-switch" -d 'Turn a device\'s ID switch'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "diagnosis" -d 'Put an error in a device\'s diagnosis history, with the parameters for its text'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "soe-error" -d 'Shut an SoE drive down, until S-0-0099 resets it'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "turn-encoder" -d 'Turn the incremental encoder of a TMC8462 board'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "emergency" -d 'Press the emergency switch of such a board'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "block" -d 'Keep a motor from turning'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "slip" -d 'Turn a motor\'s shaft by force, by 1/51200 turns'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "load" -d 'Put a load on a motor, as a share of its greatest torque'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "press" -d 'Press an axis\'s negative, positive or home switch'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "release" -d 'Let go of that switch'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "driver" -d 'Give a motor\'s driver a fault, such as overtemperature, undervoltage or shutdown'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "clear" -d 'Undo what was done to an axis'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "restore" -d 'Undo all faults on a bench that `serve --sim` runs'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand sim; and __fish_seen_subcommand_from inject" -f -a "json" -d 'Any fault, as the socket\'s sim.inject takes it'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand completions" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand completions" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand completions" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand completions" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand completions" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand completions" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand completions" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand completions" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand completions" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand completions" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand completions" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand completions" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand completions" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand completions" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand completions" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand completions" -s h -l help -d 'Print help'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand man" -s o -l output -d 'The folder for the pages; it is made if need be' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand man" -l esi -d 'An ESI file, folder or zip; repeatable [also: $ECATCTL_ESI]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand man" -s i -l iface -d 'The network interface [default: $ECATCTL_IFACE, else the machine file\'s]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand man" -l redundant -d 'A second interface, at the ring\'s other end, so that one broken cable stops nothing' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand man" -l sim -d 'Use the virtual bench: a built-in name, a bench file or a snapshot [default: tmcm3213]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand man" -s c -l config -d 'The machine file [default: ./machine.toml if present]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand man" -s p -l position -d 'The device, by its position from 0' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand man" -s a -l alias -d 'The device, by its station alias' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand man" -l cycle -d 'The cycle time, such as 1ms or 250us' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand man" -l cpu -d 'The CPU for the ring thread' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand man" -l priority -d 'The ring thread\'s real-time priority, up to 99; 0 for none [default: 49]' -r
complete -c ecatctl -n "__fish_ecatctl_using_subcommand man" -l socket -d 'The socket of `serve` [default: $ECATCTL_SOCKET, else one for the ring]' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand man" -l pcap -d 'Record all frames in a file for Wireshark' -r -F
complete -c ecatctl -n "__fish_ecatctl_using_subcommand man" -l json -d 'Print the result as JSON'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand man" -s y -l yes -d 'Do not ask for confirmation'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand man" -s v -l verbose -d 'Show more detail; repeat it to log the protocol'
complete -c ecatctl -n "__fish_ecatctl_using_subcommand man" -s h -l help -d 'Print help'
