import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener, type Server } from 'node:http';
import { isIP, isIPv6, type AddressInfo } from 'node:net';
import { Failure } from '../../core/errors.ts';
import { onExit } from '../../core/node/scratch.ts';
import type { Settings } from '../../core/settings.ts';

export type Address = Pick<Settings, 'host' | 'port'>;

/** Listens, and gives the URL to open. Throws a Failure that names the cause if it cannot. */
export async function listen({ host, port }: Address, handle: RequestListener): Promise<string> {
  const server = createServer((request, response) => {
    if (isMeantForUs(request, host, server)) return handle(request, response);
    response.writeHead(403, { 'content-type': 'text/plain' });
    response.end('This server answers only to localhost. To use another name, start it with --host.\n');
  });
  const bareHost = host.replace(/^\[(.*)\]$/, '$1');
  try {
    await once(server.listen(port, bareHost), 'listening');
  } catch (error) {
    throw explain(error as NodeJS.ErrnoException, { host, port });
  }
  onExit(() => server.close().closeAllConnections());
  const shown = ['0.0.0.0', '::'].includes(bareHost) ? 'localhost' : isIPv6(bareHost) ? `[${bareHost}]` : bareHost;
  return `http://${shown}:${(server.address() as AddressInfo).port}/`;
}

/** Guards against DNS rebinding: a web page could point its own host name at 127.0.0.1 and read the local site. */
function isMeantForUs(request: IncomingMessage, host: string, server: Server): boolean {
  const { address } = server.address() as AddressInfo;
  if (!address.startsWith('127.') && address !== '::1') return true;
  const name = (request.headers.host ?? host).toLowerCase().replace(/:\d+$|[[\]]/g, '');
  return name === host.toLowerCase() || isIP(name) !== 0 || /(?:^|\.)localhost\.?$/.test(name);
}

function explain(error: NodeJS.ErrnoException, { host, port }: Address): Failure {
  const otherPort = 'choose another with --port; --port 0 takes any free one.';
  switch (error.code) {
    case 'EADDRINUSE':
      return new Failure(`Port ${port} on ${host} is already in use.`, `Stop the program that has it, or ${otherPort}`);
    case 'EACCES':
      return new Failure(`You are not allowed to listen on port ${port}.`, `Please ${otherPort}`);
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return new Failure(`'${host}' is not an address of this machine.`, '--host 0.0.0.0 listens on all of them.');
    default:
      return new Failure(`Cannot listen on ${host}, port ${port}: ${error.message}`);
  }
}
