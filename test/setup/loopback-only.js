// Runs before each test file, so that neither it nor a command that it starts downloads from beyond this machine.
const LOOPBACK = '127.0.0.1,localhost';

process.env.QRT_DOWNLOAD_HOSTS = LOOPBACK;
// Nor through the machine's own proxy, which other programs that a test starts may still need.
const direct = process.env.no_proxy || process.env.NO_PROXY || '';
if (!direct.startsWith(LOOPBACK)) process.env.no_proxy = `${LOOPBACK},${direct}`;
