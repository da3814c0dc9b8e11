function rookery_serve()
% Does one run after another for Rookery, until its input ends. It starts in the folder of these files.
  link.input = fopen(getenv('ROOKERY_INPUT'), 'r');
  link.output = fopen(getenv('ROOKERY_OUTPUT'), 'w');
  link.is_octave = exist('OCTAVE_VERSION', 'builtin') > 0;
  link.home = pwd;
  warning('off', 'Octave:shadowed-function');
  warning('off', 'MATLAB:dispatcher:nameConflict');
  addpath(link.home, fullfile(link.home, 'shadows'));
  if link.is_octave
    crash_dumps_octave_core(false);
    warning('off', 'octave:get_input:invalid_utf8');
    addpath(fullfile(link.home, 'octave'));
  else
    addpath(fullfile(link.home, 'matlab'));
  end
  paths = struct('plain', path, 'run', path, 'folders', '');
  plain_warnings = warning;

  while true
    rookery_say(link, 'ready', '1');
    run = rookery_receive(link);
    if isempty(run)
      return
    end
    try
      paths = set_path(link, run, paths);
      enter(link, run);
      feval(run.job, link, run);
      rookery_say(link, 'done', '');
    catch failure
      builtin('cd', link.home);
      report(link, run, failure);
    end
    builtin('cd', link.home);
    warning('on', 'all');
    warning(plain_warnings);
    forget();
  end
end

function paths = set_path(link, run, paths)
% Setting the path takes longer than a short run, so one that is still right stays.
  folders = '';
  if ~any(run.folder == pathsep)
    folders = [run.folder pathsep];
  end
  % A shadow of rand is far slower than rand, so only code that needs one gets it.
  if run.seeds_rand
    folders = [folders fullfile(link.home, 'seeding') pathsep];
  end
  if ~strcmp(folders, paths.folders) || ~strcmp(path, paths.run)
    path([folders paths.plain]);
    paths.folders = folders;
    paths.run = path;
  end
end

function enter(link, run)
  if link.is_octave
    % Each distribution has a generator of its own.
    generators = {'rand', 'randn', 'rande', 'randg', 'randp'};
    for k = 1:numel(generators)
      builtin(generators{k}, 'state', [run.seed; k]);
    end
  else
    RandStream.setGlobalStream(RandStream('mt19937ar', 'Seed', run.seed));
  end
  cd(run.folder);
  tic;
end

function forget()
% What a run left behind would make the next one depend on the worker that does it.
  fclose('all');
  evalin('base', 'builtin(''clear'')');
  builtin('clear', 'global');
  builtin('clear', 'functions');
end

function report(link, run, failure)
  if strcmp(failure.identifier, 'rookery:stop')
    rookery_say(link, 'done', '');
    return
  end
  place = '';
  for frame = reshape(failure.stack, 1, [])
    if isempty(frame.file) || frame.line < 1 || strncmp(frame.file, link.home, numel(link.home))
      continue
    end
    is_users = strncmp(frame.file, [run.folder filesep], numel(run.folder) + 1);
    file = frame.file(1 + is_users * (numel(run.folder) + 1):end);
    rookery_say(link, 'note', sprintf('in %s (%s, line %d)', frame.name, file, frame.line));
    if is_users && isempty(place)
      place = sprintf('%s, line %d', file, frame.line);
    end
  end
  if isempty(place)
    place = [run.name '.m'];
  end
  % A syntax error has its place in its message.
  message = strrep(failure.message, [run.folder filesep], '');
  if isfield(run, 'call') && ~isempty(strfind(lower(message), 'too many input'))
    message = sprintf('%s. Rookery calls %s; for another signature, set call', message, run.call);
  end
  rookery_say(link, 'fail', [place ': ' message]);
end
