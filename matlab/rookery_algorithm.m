function rookery_algorithm(link, run)
% One run of the user's algorithm. What it returns is ignored, since Rookery has seen every point.
  run.variables.fobj = rookery_fobj(link, run.variables.dim, run.points);
  if run.is_trial && ~any(run.folder == pathsep)
    cd(link.home);  % So that what a trial saves overwrites none of the user's files.
    [~, ~] = mkdir('trial');
    cd('trial');
  end
  call_with(run.variables, run.call);
end

function call_with(rookery_variables, rookery_call)
% The call sees the variables by their names.
  for rookery_name = fieldnames(rookery_variables).'
    eval([rookery_name{1} ' = rookery_variables.(rookery_name{1});']);
  end
  eval([rookery_call ';']);
end
