// The other end of a Probe.
const loading = import(`../probes/${process.argv[2]}.js`);

process.on('message', async ({ name, argument }) => {
  try {
    process.send({ value: await (await loading)[name](argument) });
  } catch (error) {
    process.send({ error: String(error?.message ?? error) });
  }
});
