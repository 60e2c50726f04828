#include "app/common/child_process.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QProcess>
#include <QStandardPaths>

namespace dftlens {
namespace {

QString locate(const QString& program) {
    const QString beside = QStandardPaths::findExecutable(program, {QCoreApplication::applicationDirPath()});
    return beside.isEmpty() ? QStandardPaths::findExecutable(program) : beside;
}

} // namespace

ProgramResult runChildProcess(const ProgramCall& call) {
    using Ending = ProgramResult::Ending;
    constexpr int pollMilliseconds = 20;

    const QString program = locate(QString::fromStdString(call.program));
    if (program.isEmpty()) {
        return {Ending::NotFound};
    }
    QStringList arguments;
    for (const std::string& argument : call.arguments) {
        arguments << QString::fromStdString(argument);
    }
    QProcess process;
    process.start(program, arguments);
    if (!process.waitForStarted()) {
        return {Ending::NotFound};
    }
    process.write(call.input.data(), static_cast<qint64>(call.input.size()));
    process.closeWriteChannel();

    const QDeadlineTimer deadline(call.timeLimit);
    while (process.state() != QProcess::NotRunning && !process.waitForFinished(pollMilliseconds)) {
        if (call.stop.stop_requested() || deadline.hasExpired()) {
            process.kill();
            process.waitForFinished();
            return {call.stop.stop_requested() ? Ending::Cancelled : Ending::TimedOut};
        }
    }
    return {process.exitStatus() == QProcess::NormalExit ? Ending::Exited : Ending::Crashed,
            process.exitCode(), process.readAllStandardOutput().toStdString(),
            process.readAllStandardError().toStdString()};
}

} // namespace dftlens
