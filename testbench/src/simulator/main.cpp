// Plays stimulus.txt into a Verilated top and records its outputs in response.txt. recording/text.rs
// describes both files. ports.h names the clock and lists the ports.
#include <cstdio>
#include <memory>

#include "Vdut.h"
#include "ports.h"
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

// A port of any width is an integer or an array of them, so on a little-endian machine it is a string of bytes.
static bool read_port(FILE* file, void* port, int lanes, int width) {
    unsigned char* bytes = static_cast<unsigned char*>(port);
    for (int lane = 0, at = 0; lane < lanes; ++lane) {
        unsigned long long word;
        if (fscanf(file, "%llx", &word) != 1) return false;
        for (int bit = 0; bit < width; ++bit, ++at) {
            bytes[at / 8] = (bytes[at / 8] & ~(1 << at % 8)) | (word >> bit & 1) << at % 8;
        }
    }
    return true;
}

static void write_port(FILE* file, const void* port, int lanes, int width) {
    const unsigned char* bytes = static_cast<const unsigned char*>(port);
    for (int lane = 0, at = 0; lane < lanes; ++lane) {
        unsigned long long word = 0;
        for (int bit = 0; bit < width; ++bit, ++at) word |= (bytes[at / 8] >> at % 8 & 1ull) << bit;
        fprintf(file, " %0*llx", (width + 3) / 4, word);
    }
}

double sc_time_stamp() { return 0; }

int main(int argc, char** argv) {
    VerilatedContext context;
    context.commandArgs(argc, argv);
    context.traceEverOn(VM_TRACE);
    const std::unique_ptr<Vdut> dut{new Vdut{&context}};
    FILE* stimulus = fopen("stimulus.txt", "r");
    FILE* response = fopen("response.txt", "w");
    if (!stimulus || !response) return perror("error"), 1;
#if VM_TRACE
    VerilatedVcdC waves;
    dut->trace(&waves, 99);
    if (*context.commandArgsPlusMatch("waves")) waves.open("waves.vcd");
#endif
    const auto settle = [&](int clock) {
        dut->CLOCK = clock;
        dut->eval();
#if VM_TRACE
        if (waves.isOpen()) waves.dump(context.time());
#endif
        context.timeInc(5);
    };
#define READ(port, lanes, width) && read_port(stimulus, &dut->port, lanes, width)
#define WRITE(port, lanes, width) write_port(response, &dut->port, lanes, width);
#define FLAG(port, lanes, width) \
    if (lanes * width == 1) flags = flags << 1 | *reinterpret_cast<const unsigned char*>(&dut->port);
    unsigned long long cycle = 0, length, earlier_flags = 0;
    while (fscanf(stimulus, "%llx", &length) == 1 INPUTS(READ)) {
        for (unsigned long long done = 0; done < length && !context.gotFinish(); ++done, ++cycle) {
            settle(0);
            unsigned long long flags = 0;
            OUTPUTS(FLAG)
            if (done == 0 || done == length - 1 || flags != earlier_flags) {
                fprintf(response, "%08llx", cycle);
                OUTPUTS(WRITE)
                fputc('\n', response);
            }
            earlier_flags = flags;
            settle(1);
        }
    }
    dut->final();
    return fclose(response) != 0;
}
