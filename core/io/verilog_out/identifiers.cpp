#include "core/io/verilog_out/identifiers.h"

#include "core/base/names.h"

#include <algorithm>
#include <bit>

namespace dftlens::verilog {
namespace {

/// With those of SystemVerilog and Verilog-AMS that tools reserve, since many read every file so.
bool isKeyword(std::string_view name) {
    static const std::vector<std::string_view> words = split(
        "accept_on alias always always_comb always_ff always_latch and assert assign assume automatic before "
        "begin bind bins binsof bit bool break buf bufif0 bufif1 byte case casex casez cell chandle checker "
        "class clocking cmos config const constraint context continue cover covergroup coverpoint cross "
        "deassign default defparam design disable dist do edge else end endcase endchecker endclass "
        "endclocking endconfig endfunction endgenerate endgroup endinterface endmodule endpackage "
        "endprimitive endprogram endproperty endsequence endspecify endtable endtask enum event eventually "
        "expect export extends extern final first_match for force foreach forever fork forkjoin function "
        "generate genvar global highz0 highz1 if iff ifnone ignore_bins illegal_bins implements implies "
        "import incdir include initial inout input inside instance int integer interconnect interface "
        "intersect join join_any join_none large let liblist library local localparam logic longint "
        "macromodule matches medium modport module nand negedge nettype new nexttime nmos nor "
        "noshowcancelled not notif0 notif1 null or output package packed parameter pmos posedge primitive "
        "priority program property protected pull0 pull1 pulldown pullup pulsestyle_ondetect "
        "pulsestyle_onevent pure rand randc randcase randsequence rcmos real realtime ref reg reject_on "
        "release repeat restrict return rnmos rpmos rtran rtranif0 rtranif1 s_always s_eventually s_nexttime "
        "s_until s_until_with scalared sequence shortint shortreal showcancelled signed small soft solve "
        "specify specparam static string strong strong0 strong1 struct super supply0 supply1 sync_accept_on "
        "sync_reject_on table tagged task this throughout time timeprecision timeunit tran tranif0 tranif1 "
        "tri tri0 tri1 triand trior trireg type typedef union unique unique0 unsigned until until_with "
        "untyped use uwire var vectored virtual void wait wait_order wand weak weak0 weak1 while wildcard "
        "wire with within wone wor wreal xnor xor",
        ' ');
    static const std::unordered_set<std::string_view> keywords(words.begin(), words.end());
    return keywords.contains(name);
}

bool isLetter(char letter) {
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') || letter == '_';
}

bool isWordCharacter(char letter) {
    return isLetter(letter) || (letter >= '0' && letter <= '9');
}

/// Takes a character that is not ASCII from the front of the text, and spells its number.
std::string takeCodePoint(std::string_view& text) {
    const auto first = static_cast<unsigned char>(text.front());
    std::uint32_t code = first & (0xffU >> static_cast<unsigned>(std::countl_one(first)));
    for (text.remove_prefix(1); !text.empty() && (static_cast<unsigned char>(text.front()) & 0xc0U) == 0x80U;
         text.remove_prefix(1)) {
        code = code << 6U | (static_cast<unsigned char>(text.front()) & 0x3fU);
    }
    std::string digits;
    for (; code != 0 || digits.size() < 4; code >>= 4U) {
        digits.insert(digits.begin(), "0123456789abcdef"[code & 15U]);
    }
    return "_u" + digits;
}

} // namespace

std::string legalName(std::string_view name) {
    std::string legal;
    while (!name.empty()) {
        const auto byte = static_cast<unsigned char>(name.front());
        if (byte >= 0x80) {
            legal += takeCodePoint(name);
            continue;
        }
        // Preprocessors find macros, strings and comments even inside an escaped identifier.
        const bool misleads = byte == '`' || byte == '"' || name.starts_with("//") ||
                              name.starts_with("/*") || name.starts_with("*/");
        legal += byte <= ' ' || byte == 0x7f || misleads ? '_' : name.front();
        name.remove_prefix(1);
    }
    return legal.empty() ? "_" : legal;
}

std::string plainName(std::string_view name) {
    std::string plain = legalName(name);
    std::erase(plain, ']');
    std::ranges::replace_if(plain, std::not_fn(isWordCharacter), '_');
    if (plain.empty() || !isLetter(plain.front())) {
        plain.insert(0, "n");
    }
    return isKeyword(plain) ? plain + "_" : plain;
}

std::string spelled(const std::string& name) {
    const bool isSimple = isLetter(name.front()) && std::ranges::all_of(name, [](char letter) {
                              return isWordCharacter(letter) || letter == '$';
                          });
    return isSimple && !isKeyword(name) ? name : "\\" + name + " ";
}

std::string NameSpace::claim(const std::string& wanted) {
    std::string name = wanted;
    while (!m_taken.insert(name).second) {
        name = wanted + "_" + std::to_string(1 + ++m_lastNumbers[wanted]);
    }
    return name;
}

} // namespace dftlens::verilog
