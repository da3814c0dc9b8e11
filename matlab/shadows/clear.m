function clear(varargin)
% Clears the variables that are named. Clearing all would take away the arguments of the run, which begins clean anyway.
  if nargin > 0 && ~any(strcmp(varargin{1}, {'all', '-all', '-a', 'variables', 'classes'}))
    names = sprintf(', ''%s''', varargin{:});
    evalin('caller', ['builtin(''clear''' names ');']);
  end
end
