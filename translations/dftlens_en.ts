<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>LegendStrip</name>
    <message>
        <source>path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>conditions</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PictureExport</name>
    <message>
        <source>there is no picture to export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the name of a picture must end in .svg, .pdf or .png</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the picture could not be drawn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file cannot be written: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>&apos;%1&apos; is not a whole number from %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this module has no &apos;end&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ports are separated by spaces, not by commas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this &apos;=&apos; has no value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this port takes no negative number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this signal is wider than the limit of %1 bits</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::ActivityBar</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::BackgroundJob</name>
    <message>
        <source>There is not enough memory for this circuit.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::ButtonGroup</name>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::Canvas</name>
    <message>
        <source>Elements in the cone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controllability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Observability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By rank</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colour scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole circuit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Registers only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cone of a port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is drawn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit to the window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No element or port has that in its name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Around %1. Double-click a port to move there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a register to see why it rates so; double-click to see the logic around it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show its cone</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::Document</name>
    <message>
        <source>Opening %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::Examples</name>
    <message>
        <source>NL1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three nested loops, and no way into any of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NL3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NL1 with one register scanned, which opens all three loops.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Partly transparent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A module whose truth table lets only some bits through.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verilog</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A multiply-accumulate unit, read from its source through Yosys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diffeq</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A differential-equation solver that is hard to test. A reconstruction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paulin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same loop, loaded from inputs, and testable. A reconstruction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tseng</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A datapath of shared units, testable throughout. A reconstruction.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::FiguresBar</name>
    <message>
        <source>Figures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper&apos;s figures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data figures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper&apos;s figures rate every port, on a scale that changes with the scan layout.
The data figures rate only the design&apos;s own data ports, on one fixed scale, so that layouts compare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free controls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Driven controls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free: the tester is taken to drive selects, enables and resets, and control logic is left out.
Driven: they follow their real drivers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Testability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controllability × observability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controllability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of controllable bits × (1 + the mean value of all bits) / 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Observability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of observable bits × (1 + the mean value of all bits) / 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Testable bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of bits that are both controllable and observable</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::MainWindow</name>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Schematic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marking</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::Menus</name>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open an e&amp;xample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Verilog options…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find a name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the &amp;cone of the selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;lear the selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw control &amp;wires</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fi&amp;t to the window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dark colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About dftlens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About dftlens</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dftlens %1 shows which parts of a digital circuit cannot be tested, and why.

The marking is the method of Josef Strnadel, “Testability analysis and improvements of register-transfer level digital circuits” (2006).

The source is under the MIT licence. This program links QCustomPlot, and so is under the GNU GPL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circuits (%1);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::MessageBanner</name>
    <message>
        <source>Messages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the message</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::PlaybackBar</name>
    <message>
        <source>First step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed (slower with [, faster with ])</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::PlaybackPage</name>
    <message>
        <source>Marks so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Playback uses the paper&apos;s scale: Σp = %1, Σc = %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>controllable bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>observable bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step forward with the right arrow key, or press the space bar to play.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::PortTableModel</name>
    <message>
        <source>Port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Con.</source>
        <comment>controllability</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Obs.</source>
        <comment>observability</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width in bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controllability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Observability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controllability × observability; sort by this for the worst first</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::PortsPage</name>
    <message>
        <source>Ports, worst first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why?</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::SchematicView</name>
    <message>
        <source>Schematic</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::SearchBox</name>
    <message>
        <source>Find a name</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::StartPage</name>
    <message>
        <source>See which parts of a circuit cannot be tested, and why. Start with an example, or open your own design.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop Verilog or .dp files here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::StepPlot</name>
    <message>
        <source>%1 %</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::TableView</name>
    <message>
        <source>Copy table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comma-separated values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LaTeX</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the table could not be saved: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::Text</name>
    <message>
        <source>data figures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>paper&apos;s figures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>testability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>controllability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>observability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>testable bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>data port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are the worst %1 of %2; --all lists them all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List every mark, step by step, as the paper&apos;s tables do</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Explain a port&apos;s marks, or what keeps it from having them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List every data port, not only the worst</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate the controllability and observability of every port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>circuit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>input bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>output bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>register bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>elements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>inout bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>registers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>latches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>black boxes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>instances</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 × %3 bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, falling edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, rising edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List what a circuit is made of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the output could not be written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows which parts of a digital circuit cannot be tested, and why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print one JSON object instead of tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is not enough memory for this circuit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A .dp file, Verilog files, or a Yosys JSON netlist</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The top Verilog module</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where to look for included Verilog files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Define a Verilog macro</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether the tester drives selects, enables and resets (the default), or their real drivers do</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One scan chain, scan-in first; repeat for more chains</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan every register, in one chain for each clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an observation point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a control point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tab to open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the colours show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The colours of the window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where playback stands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the view&apos;s picture, and exit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a picture of the whole window, and exit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the screenshot could not be saved: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no display to open the window on. Use --export, --screenshot or dftlens-cli.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a folder or a device, not a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is larger than the limit of 1 GiB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file cannot be read: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Did you mean &apos;%1&apos;?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the program %1 was not found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the program %1 crashed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the program %1 took more than %2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the answer of the program %1 is incomplete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the program %1 failed with status %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The schematic was arranged without Graphviz, and may have more crossings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control logic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controls are driven: selects, enables and resets follow their real drivers, and all logic is rated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controls are free: the tester is taken to drive selects, enables and resets. Registers left out as control logic: %1. Testability with driven controls: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file&apos;s extension does not name a format that dftlens reads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use .dp for a datapath, .v or .sv for Verilog, or .json for a Yosys netlist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only Verilog files can be opened together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open this file alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no file was given</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no path in or out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no path in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no path out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>partly testable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>testable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not rated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No transparent path in or out (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No transparent path from the inputs (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No transparent path to the outputs (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Partly testable (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Testable, hardest first (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control logic, not rated (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, of which the worst %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a write enable of width %1 does not cut a word of width %2 into equal lanes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has a width of %2, but &apos;%3&apos; needs %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a slice of it, such as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extend it with zeros, as in {0,%1}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not clear which clock drives &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name one with %1=CLOCK.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs a clock, but the circuit has none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the line &apos;clock clk&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it like 31, -1, 0x1f, 0b1x0 or 8&apos;d3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not fit in a width of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>only a decimal number can be negative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a width of %2, but %3 is needed here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a register, so it cannot be scanned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has scan ports already</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is already in the scan chain on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a black box, so no test data passes through it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the module &apos;%1&apos; a truth table or modes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file declares no elements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Begin with a line such as &apos;input a 8&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Include this library in a file that uses its modules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Break it with a register.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reading stopped after %1 errors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the end of the line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a width in bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put a name with such characters in double quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the number of a bit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no bit %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its highest bit is %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a slice begins with its highest bit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected %1, but the line ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this quotation mark is never closed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the line holds a colour code of a terminal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A declaration ends with its line, and a comment begins with #.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names go in double quotes, and a sized constant begins with its width.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>expected %1, but found &apos;%2&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this mode names &apos;%1&apos; twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write only &apos;%1&apos; after it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a mode from a width of %1 to a width of %2 cannot be onto</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a mode from a width of %1 to a width of %2 cannot be one-to-one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by the table, this mode&apos;s outputs also depend on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List every such input before &apos;-&gt;&apos; or after &apos;when&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by the table, this mode is not onto: its outputs cannot take every value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>by the table, this mode is not one-to-one: its outputs do not tell all inputs apart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot begin a line inside a module</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A module holds input, select, clock, output, row and mode lines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the port &apos;%1&apos; is declared twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;when&apos;, &apos;onto&apos;, &apos;one-to-one&apos; or &apos;clocks=&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no port &apos;%2&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mode leads from inputs to outputs, and its conditions are inputs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the module &apos;%1&apos; has no ports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a binary file, not a .dp file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is HTML or XML, not a .dp file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it was downloaded, fetch the raw file instead of its web page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is Verilog, not a .dp file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it a name that ends in .v or .sv.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not a .dp file: no line begins with a keyword such as &apos;input&apos; or &apos;reg&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the circuit has been named already, on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a file name in double quotes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>includes are nested more than %1 deep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; cannot be included: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a keyword</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To name a module so, put the name in double quotes wherever it stands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the module &apos;%1&apos; is declared twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other one is on %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the scope &apos;%1&apos; is declared twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown scope &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Declare it on a &apos;scope&apos; line, above the scopes inside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a keyword such as &apos;input&apos; or &apos;reg&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; belongs to a module, but no &apos;module&apos; line comes before it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is neither a keyword nor a module</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is declared twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the number of initial values is %1, but that of words is %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one value for each word, or a single one for all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an operation of an ALU</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not an operand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write signed=a, signed=b, or signed alone for both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a multiplexer has at most %1 inputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this select needs a width of at least %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the ALU &apos;%1&apos; has no operations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List them as in ops=add,sub,lt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the memory &apos;%1&apos; has no size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it as in words=16.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the port &apos;%1&apos; of &apos;%2&apos; is left open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect it with %1=SIGNAL.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this &apos;%1&apos; is never closed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a name or a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>port=SIGNAL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is given twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; needs &apos;=&apos; and a value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; takes no value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is not a name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no port or setting &apos;%2&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It takes: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the other parts leave no bits for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the width of %1 is not clear here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it with its width, as in 4&apos;d3 or 0b0011.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a port takes one signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Join several as in {A,B}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>braces are nested more than %1 deep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;,&apos; or &apos;}&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;!&apos; stands only before a whole clock, enable or reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invert other signals with a &apos;not&apos; element.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; has no output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is an output pin, which drives nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the signal that feeds it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown name &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>these digits do not match the module&apos;s outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>these digits do not match the module&apos;s inputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one digit for each bit: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a truth table has up to %1 input bits and 1 to %2 output bits, but &apos;%3&apos; has %4 and %5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describe it by its modes instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a row has only the digits 0, 1, - and x</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this row contradicts the one on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the ports of a cell of type %1 are missing or do not fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assign it in one place, or let each driver give z when it is off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has more than one driver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a wire has more than one driver</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the inout %1 is assigned a constant z, so reading it gives X</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave out that assignment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing drives %1, so it is taken as X</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the module %1 is a black box, so nothing is known to pass through %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>latched, not clocked: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If no latch was meant, assign a value in every branch.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the port %1 has no direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the input %1 is also driven by a constant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yosys cells of type %1 are not supported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the Verilog sources, without constructs for formal verification.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the module %1, or its port %2, is not defined</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a word is wider than the limit of %1 bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>what is assigned here is also assigned a constant elsewhere</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assign it in one place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the JSON is damaged or cut short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this JSON is not a Yosys netlist</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the file with the Yosys command write_json.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the memory %1 has more bits than the limit of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the memory %1 is written without a clock, which is not supported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be defined</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write NAME or NAME=VALUE, on one line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yosys found no module that has any contents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a JSON netlist cannot be read together with other files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be the name of a module</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no temporary folder can be made for Yosys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set TMPDIR to a folder that you may write to, with no spaces in its path.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no such include folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a temporary file cannot be written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See whether the disk is full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 includes itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Guard it with `ifndef.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look for a missing end or endmodule, or a comment that is never closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 belongs to a switch-level model, and those are not read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Describe the cell with assign or always instead, as in &quot;always @(posedge clk) q &lt;= d;&quot; for a flip-flop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the module %1 is not defined</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the file that defines it, or declare it with its ports and no contents.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the included file %1 was not found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name its folder with -I.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the top from: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no module named %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reading this file needs the program Yosys, which was not found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Install it, on Debian or Ubuntu with &quot;sudo apt install yosys&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reading was cancelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yosys did not finish within the time limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look for a loop that never ends, or choose a smaller module with --top.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yosys crashed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look for a module that instantiates itself, or try another version of Yosys.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yosys failed with exit status %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was taken as the top module, which leaves out %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the top with --top.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a black box: nothing is known of what passes through it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is only partly transparent: no mode sets %2 freely.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is only partly transparent: no mode shows %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 turns a word into one bit, so different values at %2 look alike.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lies above the operands&apos; bits, where not every value can occur.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lies above the result&apos;s bits, and has no effect on them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is tied to %2, which leaves no way to set %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is tied to %2, which leaves no way to see %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 reads one signal twice, so one input cannot be held while the other varies.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no transparency mode that sets %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no transparency mode that shows %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing drives %1, or its value is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is tied to the constant %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No data port reads %1: it is unused, or feeds only free controls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a free control, which the method sets but does not observe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a clock, reset or scan enable, which the method does not observe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The loop %1 has no way in: each member can be set only once the one before it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The loop %1 has no way out: its values only go round.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is tangled with loops through %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tester drives this primary input directly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This control is free: the tester is taken to drive it directly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tester sees this primary output directly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tester sees this port through an observation point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set from %1, with no condition.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seen at %1, with no condition.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set from %1, given %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seen at %1, given %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A condition that also drives an output adds nothing to #p.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stem takes the mark of its best branch, %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wire copies the mark of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This beats the %1 of step %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is marked yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controllability starts at the primary inputs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controllability crosses elements.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controllability runs along wires.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Observability starts at the primary outputs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Observability crosses elements backwards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Observability runs back along wires.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is controllable: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is observable: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No transparent path was found from the inputs to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No transparent path was found from %1 to the outputs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That does not prove the port untestable. %1 starts from a known value, which the method does not count, and an accumulator or a counter reaches other values from there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That does not prove the port untestable: a test may need fewer values than a transparent path carries.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Path: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditions: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A condition on the way cannot be set. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>primary input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>primary output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>inverter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AND gate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OR gate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>XOR gate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NAND gate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NOR gate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>XNOR gate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>adder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>subtractor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>multiplier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>divider</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>remainder unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>power unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>left shifter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>right shifter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>arithmetic shifter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>two-way shifter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>part select</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>comparator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AND of all bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OR of all bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>test for zero</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>parity tree</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>multiplexer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one-hot multiplexer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tristate bus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ALU</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>register</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>latch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>library module</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no port &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>combinational loop: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a memory, whose words cannot be shifted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is a latch, which has no clock edge to shift on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no register &apos;%1&apos;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;%1&apos; is scanned twice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>partly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controllability × observability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controllability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Observability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hardest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>easiest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not reached yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tied to a constant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no mark so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no transparent path found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 bit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control logic: left out of the figures.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::TraceTableModel</name>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Con.</source>
        <comment>controllability</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Obs.</source>
        <comment>observability</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wave: C for controllability, O for observability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The port that was marked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Control signals needed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clock cycles needed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product of the controllabilities of all conditions on the way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controllability</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Observability</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::VerilogOptionsDialog</name>
    <message>
        <source>One folder a line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NAME or NAME=VALUE, one a line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verilog options</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found automatically</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Top module</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Include folders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Defines</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>dftlens::WhyPanel</name>
    <message>
        <source>Why?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every rated port has a transparent path from the inputs and one to the outputs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 of %L2 rated port bits lack a transparent path from the inputs, to the outputs, or both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a port, a wire or a row to see its test path, or what is in the way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is control logic: it feeds only free controls, and the figures leave it out. Choose driven controls to rate it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
